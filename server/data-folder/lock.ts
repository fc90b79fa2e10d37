import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { errorCode, StartupError } from '../startup-error';
import { folderTag } from './folder';

const ANSWER_TIMEOUT_MS = 3000;

export class FolderInUse extends StartupError {
  /** `address` is empty if the holder gave none. */
  constructor(
    folder: string,
    readonly address: string,
  ) {
    super(`Punchline is already running${address && ` at ${address}`} with the data folder ${folder}.`);
  }
}

/**
 * Lets one server at a time use a data folder. The lock is a local socket, because the system frees
 * that however the process ends. Whoever connects is told what `address` returns. Returns the release.
 */
export async function lockDataFolder(folder: string, address: () => string | undefined): Promise<() => void> {
  const isFile = process.platform !== 'linux';
  const name = isFile ? path.join(tmpdir(), `${folderTag(folder)}.lock`) : `\0${folderTag(folder)}`;
  const lock = createServer((socket) => socket.on('error', () => socket.destroy()).end(address() ?? ''));
  try {
    await once(lock.listen(name), 'listening');
  } catch (error) {
    if (errorCode(error) !== 'EADDRINUSE') throw error;
    const holder = await askHolder(name);
    if (holder !== undefined) throw new FolderInUse(folder, holder);
    if (isFile) rmSync(name, { force: true });
    await once(lock.listen(name), 'listening');
  }
  return () => lock.close();
}

/** The holder's address, empty if it gives none, and undefined if the holder is dead. */
function askHolder(name: string): Promise<string | undefined> {
  const socket = connect({ path: name, signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS) });
  return text(socket).catch((error: unknown) => (errorCode(error) === 'ECONNREFUSED' ? undefined : ''));
}
