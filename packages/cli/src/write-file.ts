import { stat, writeFile } from 'node:fs/promises';
import { printable, UnusableInput } from './terminal';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'Its folder does not exist.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'The file may not be written.',
  ENOSPC: 'The disk is full.',
};

export async function isSameFile(...files: [string, string]): Promise<boolean> {
  const [a, b] = await Promise.all(files.map((file) => stat(file, { bigint: true }).catch(() => undefined)));
  return a !== undefined && b !== undefined && a.dev === b.dev && a.ino === b.ino;
}

export async function write(out: string, bytes: Uint8Array): Promise<void> {
  if (out === '-') return new Promise((resolve) => process.stdout.write(bytes, () => resolve()));
  await writeFile(out, bytes).catch(({ code = 'unknown' }: NodeJS.ErrnoException) => {
    throw new UnusableInput(printable(`${out}: ${REASONS[code] ?? `The file cannot be written (${code}).`}`));
  });
}
