import { MessageType } from '@hocuspocus/server';
import { createDecoder, readVarString, readVarUint } from 'lib0/decoding';
import { messageYjsUpdate } from 'y-protocols/sync';
import { HANDSHAKE_COST, MAX_PRESENCE_BYTES } from './limits';
import type { Peer } from './peers';

const SMALL = 1024;
const PRESENCE_SHARE = 0.5;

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
export function verdictOn(message: Uint8Array, peer: Peer): 'pass' | 'skip' | Violation {
  const header = readHeader(message);
  const mostBytes = header && MOST_BYTES.get(header.type);
  if (!header || !mostBytes || !/^[\w-]{1,100}$/.test(header.projectId)) return 'forbidden';
  if ((peer.projectId ??= header.projectId) !== header.projectId) return 'forbidden';
  // Until admission Hocuspocus only queues messages, and limits that queue's size.
  if (!peer.allowance) peer.queuedCost = (peer.queuedCost ?? 0) + header.cost;
  const used = peer.allowance?.spend(header.cost, 0) ?? 0;
  if (used > 1) return 'tooFast';
  // Dragging a whole floor must not use up what the edit at its end needs.
  if (header.type === MessageType.Awareness && (message.length > mostBytes || used > PRESENCE_SHARE))
    return 'skip';
  if (message.length > mostBytes) return 'tooLarge';
  return (peer.allowance?.spend(0, message.length) ?? 0) > 1 ? 'tooFast' : 'pass';
}
