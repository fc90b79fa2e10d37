import { once } from 'node:events';
import { MessageType } from '@hocuspocus/server';
import { createDecoder, readVarString, readVarUint, readVarUint8Array } from 'lib0/decoding';
import { encode, writeVarString, writeVarUint, writeVarUint8Array } from 'lib0/encoding';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { socketUrl } from './sockets';

export type Part = number | string | Uint8Array;

export const SYNC = { step1: 0, step2: 1, update: 2 };
export const AUTH: Part[] = [MessageType.Auth, 0, ''];
export const EMPTY_HANDSHAKE: Part[] = [MessageType.Sync, SYNC.step2, new Uint8Array(2)];

export function bytesOf(...parts: Part[]) {
  return encode((encoder) => {
    for (const part of parts) {
      if (typeof part === 'number') writeVarUint(encoder, part);
      else if (typeof part === 'string') writeVarString(encoder, part);
      else writeVarUint8Array(encoder, part);
    }
  });
}

export function presenceOf(clientId: number, state: unknown, clock = 1): Part[] {
  return [MessageType.Awareness, bytesOf(1, clientId, clock, JSON.stringify(state))];
}

/** A socket that says exactly what a test tells it to, and notes what it hears. */
export async function openWire(origin: string, cookie: string, projectId: string) {
  const socket = new WebSocket(socketUrl(origin), { headers: { cookie } });
  onTestFinished(() => socket.terminate());
  const heard: string[] = [];
  const closed = once(socket, 'close').then(([code]) => `closed ${code}`);
  socket.on('message', (data: Buffer) => {
    const decoder = createDecoder(data);
    readVarString(decoder);
    const type = readVarUint(decoder);
    if (type === MessageType.Auth && readVarUint(decoder) === 1) heard.push(readVarString(decoder));
    if (type === MessageType.Sync && readVarUint(decoder) === SYNC.step2) {
      if (Buffer.from(readVarUint8Array(decoder)).includes('hit-punching')) heard.push('design');
    }
    if (type === MessageType.Stateless) {
      const notice = JSON.parse(readVarString(decoder));
      if (notice.type === 'refused') heard.push(`refused ${notice.fault}`);
      if (notice.type === 'stored') socket.emit(`answer ${notice.edits}`);
    }
  });
  await once(socket, 'open');
  let probes = 0;
  const send = (...messages: Part[][]) =>
    messages.forEach((parts) => socket.send(bytesOf(projectId, ...parts)));
  return {
    socket,
    heard,
    closed,
    send,
    /** `open` once the server has handled all that was sent, or how it closed the socket. */
    settled() {
      send(EMPTY_HANDSHAKE, [MessageType.Stateless, String(--probes)]);
      return Promise.race([closed, once(socket, `answer ${probes}`).then(() => 'open')]);
    },
  };
}
