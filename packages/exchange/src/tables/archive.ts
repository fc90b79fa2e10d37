import { UnusableFile } from '../files';
import { TABLE_LIMITS } from './sheet';

/** Deflate expands at most 1032-fold, so one piece cannot unpack to more than 17 MB. */
const PIECE = 16_384;

interface Entry {
  readonly isDeflated: boolean;
  readonly packed: Uint8Array;
  readonly size: number;
  readonly checksum: number;
}

export interface Archive {
  has(path: string): boolean;
  /** Hands over a file's text piece by piece. */
  read(path: string, take: (text: string) => void): void;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte & 1 ? 0xedb88320 : 0) ^ (byte >>> 1);
  return byte;
});

/** A ZIP file's central directory. It stands at the end, so a file that is cut off has none. */
function entriesOf(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) end--;
  const isZip64 = end >= 20 && long(end - 20) === 0x07064b50;
  const entries = new Map<string, Entry>();
  for (let at = isZip64 ? long(long(end - 12) + 48) : long(end + 16); long(at) === 0x02014b50;) {
    const extra = at + 46 + short(at + 28);
    // ZIP64 moves the fields that overflow into an extra field, in this order.
    let wide = extra - 4;
    const [size = 0, packedSize = 0, header = 0] = [24, 20, 42].map((field) =>
      long(at + field) === 0xffffffff ? Number(view.getBigUint64((wide += 8), true)) : long(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const path = new TextDecoder().decode(bytes.subarray(at + 46, extra));
    entries.set(path.replaceAll('\\', '/').toLowerCase(), {
      isDeflated: short(at + 10) === 8,
      packed: bytes.subarray(start, start + packedSize),
      size,
      checksum: long(at + 16),
    });
    at = extra + short(at + 30) + short(at + 32);
  }
  return entries;
}

/** Never unpacks more than the directory declares, and refuses a directory that declares too much. */
export async function openArchive(bytes: Uint8Array): Promise<Archive> {
  const { Inflate } = await import('fflate');
  const entries = entriesOf(bytes);
  const tooLarge = new UnusableFile('unpacksTooLarge', { megabytes: TABLE_LIMITS.unpackedBytes / 1e6 });
  if ([...entries.values()].reduce((sum, { size }) => sum + size, 0) > TABLE_LIMITS.unpackedBytes)
    throw tooLarge;
  let total = 0;
  return {
    has: (path) => entries.has(path.toLowerCase()),
    read(path, take) {
      const entry = entries.get(path.toLowerCase());
      if (!entry) throw new UnusableFile('damagedWorkbook');
      if ((total += entry.size) > TABLE_LIMITS.unpackedBytes) throw tooLarge;
      const decoder = new TextDecoder();
      let [size, checksum] = [0, -1];
      const unpacked = (data: Uint8Array): void => {
        if ((size += data.length) > entry.size) throw new UnusableFile('damagedWorkbook');
        for (let at = 0; at < data.length; at++)
          checksum = (CRC_TABLE[(checksum ^ (data[at] ?? 0)) & 0xff] ?? 0) ^ (checksum >>> 8);
        take(decoder.decode(data, { stream: true }));
      };
      const inflate = new Inflate(unpacked);
      for (let at = 0; at < entry.packed.length; at += PIECE) {
        const piece = entry.packed.subarray(at, at + PIECE);
        if (entry.isDeflated) inflate.push(piece, at + PIECE >= entry.packed.length);
        else unpacked(piece);
      }
      if (~checksum >>> 0 !== entry.checksum) throw new UnusableFile('damagedWorkbook');
    },
  };
}
