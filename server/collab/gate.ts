import { MessageType } from '@hocuspocus/server';
import { createDecoder, readVarString, readVarUint } from 'lib0/decoding';
import { messageYjsUpdate } from 'y-protocols/sync';
import { HANDSHAKE_COST, MAX_PRESENCE_BYTES } from './limits';
import type { Peer } from './peers';

const SMALL = 1024;

/** The types of message that a client may send, each with its largest size. */
const MOST_BYTES = new Map<number, number>([
  [MessageType.Auth, SMALL],
  [MessageType.Sync, Infinity],
  [MessageType.Awareness, MAX_PRESENCE_BYTES],
  [MessageType.QueryAwareness, SMALL],
  [MessageType.Stateless, SMALL],
  [MessageType.CLOSE, SMALL],
]);

export const CLOSE_CODES = { forbidden: 1008, tooLarge: 1009, tooFast: 1013 } as const;

export type Violation = keyof typeof CLOSE_CODES;

function readHeader(message: Uint8Array): { projectId: string; type: number; cost: number } | undefined {
  try {
    const decoder = createDecoder(message);
    const [projectId, type] = [readVarString(decoder), readVarUint(decoder)];
    const step = type === MessageType.Sync ? readVarUint(decoder) : messageYjsUpdate;
    if (step > messageYjsUpdate) return undefined;
    return { projectId, type, cost: step === messageYjsUpdate ? 1 : HANDSHAKE_COST };
  } catch {
    return undefined;
  }
}

/** Looks at a message before Hocuspocus does, and charges it to the account. */
export function violationIn(message: Uint8Array, peer: Peer): Violation | undefined {
  const header = readHeader(message);
  const mostBytes = header && MOST_BYTES.get(header.type);
  if (!header || !mostBytes || !/^[\w-]{1,100}$/.test(header.projectId)) return 'forbidden';
  if ((peer.projectId ??= header.projectId) !== header.projectId) return 'forbidden';
  if (message.length > mostBytes) return 'tooLarge';
  if (peer.allowance) return peer.allowance.spend(header.cost, message.length) > 1 ? 'tooFast' : undefined;
  // Until admission Hocuspocus only queues messages, and limits that queue's size.
  peer.queuedCost = (peer.queuedCost ?? 0) + header.cost;
  return undefined;
}
