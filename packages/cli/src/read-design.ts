import { createReadStream } from 'node:fs';
import {
  coreCatalogue,
  type Design,
  inEnglish,
  LIMITS,
  parseDesignBytes,
  problemPlace,
} from '@punchline/core';
import { printable, UnusableInput } from './terminal';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'The file may not be read.',
};

/** Stops just past `limit`, so that an endless file or pipe is refused too. `-` is standard input. */
export async function readBytes(file: string, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      chunks.push(chunk as Buffer);
      if ((size += (chunk as Buffer).length) > limit) break;
    }
  } catch (error) {
    const { code = 'unknown' } = error as NodeJS.ErrnoException;
    throw new UnusableInput(printable(`${file}: ${REASONS[code] ?? `The file cannot be read (${code}).`}`));
  }
  return Buffer.concat(chunks);
}

export async function readDesign(file: string): Promise<Design> {
  const parsed = parseDesignBytes(await readBytes(file, LIMITS.fileBytes));
  if (parsed.ok) return parsed.design;
  const lines = parsed.problems.map(({ path, message }) => {
    const place = path && `${problemPlace({ path }, coreCatalogue.inEnglish)}, at ${path}`;
    return [file, place, inEnglish(message)].filter(Boolean).join(': ');
  });
  throw new UnusableInput(lines.map(printable).join('\n'));
}
