import { type Message, message } from '@punchline/core';
import { exchangeText } from './messages/catalogue';

/** The largest file of each format, in bytes. */
export const FILE_LIMITS = { table: 30e6, dxf: 100e6, ifc: 250e6 } as const;
export type FileFormat = keyof typeof FILE_LIMITS;

/** A file that cannot be read at all. */
export class UnusableFile extends Error {
  readonly reason: Message;

  constructor(key: string, values?: Message['values']) {
    const reason = message(`file.${key}`, values);
    super(exchangeText(reason));
    this.reason = reason;
  }
}

export function requireSize(format: FileFormat, size: number): void {
  if (size === 0) throw new UnusableFile('empty');
  if (size > FILE_LIMITS[format])
    throw new UnusableFile('tooLarge', { megabytes: FILE_LIMITS[format] / 1e6 });
}

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, index) => bytes[index] === character.charCodeAt(0));
}

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** Bytes 0x80 to 0x9F of Windows-1252, which some versions of Node.js decode as control characters. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** UTF-8, UTF-16 with or without a mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252')
      .decode(startsWith(bytes, '\xef\xbb\xbf') ? bytes.subarray(3) : bytes)
      .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
  }
}
