import type { FileEntry } from '@zip.js/zip.js';
import { UnusableFile } from '../files';
import { TABLE_LIMITS } from './sheet';

/** Far more than a workbook has. A directory of nothing but names could otherwise exhaust memory. */
const MOST_ENTRIES = 20_000;

export interface Archive {
  has(path: string): boolean;
  /** Hands over a file's text piece by piece. Fails on a wrong size or checksum. */
  read(path: string, take: (text: string) => void): Promise<void>;
}

async function entriesOf(bytes: Uint8Array): Promise<Map<string, FileEntry>> {
  // This entry point needs no WebAssembly and no worker script.
  const { Uint8ArrayReader, ZipReader } = await import('@zip.js/zip.js/lib/zip-core-native.js');
  // Some programs write local headers that disagree with the directory. The checksum decides.
  const options = { strictness: 'tolerant', checkCrc32: true, useWebWorkers: false } as const;
  const entries = new Map<string, FileEntry>();
  let count = 0;
  for await (const entry of new ZipReader(new Uint8ArrayReader(bytes), options).getEntriesGenerator()) {
    if (++count > MOST_ENTRIES) throw new UnusableFile('notATable');
    if (!entry.directory) entries.set(entry.filename.replaceAll('\\', '/').toLowerCase(), entry);
  }
  return entries;
}

/** Never unpacks more than the directory declares, and refuses a directory that declares too much. */
export async function openArchive(bytes: Uint8Array): Promise<Archive> {
  const entries = await entriesOf(bytes);
  const tooLarge = new UnusableFile('unpacksTooLarge', { megabytes: TABLE_LIMITS.unpackedBytes / 1e6 });
  const declared = [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  if (declared > TABLE_LIMITS.unpackedBytes) throw tooLarge;
  let total = 0;
  return {
    has: (path) => entries.has(path.toLowerCase()),
    async read(path, take) {
      const entry = entries.get(path.toLowerCase());
      if (!entry) throw new UnusableFile('damagedWorkbook');
      // A workbook can name one file for many sheets.
      if ((total += entry.uncompressedSize) > TABLE_LIMITS.unpackedBytes) throw tooLarge;
      const decoder = new TextDecoder();
      await entry.getData(
        new WritableStream<Uint8Array>({ write: (piece) => take(decoder.decode(piece, { stream: true })) }),
      );
    },
  };
}
