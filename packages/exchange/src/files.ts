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

/** Bytes 0x80 to 0x9F of Windows-1252. The others are as in Latin-1. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

const UTF8_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const codesOf = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));

/** One character for each byte. */
function asLatin1(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += 2 ** 20)
    pieces.push(new TextDecoder('utf-16le').decode(new Uint16Array(bytes.subarray(at, at + 2 ** 20))));
  return pieces.join('');
}

/** UTF-8, UTF-16 with or without a mark, or Windows-1252, also where an edit has mixed that with UTF-8. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    const text = asLatin1(startsWith(bytes, '\xef\xbb\xbf') ? bytes.subarray(3) : bytes);
    const runs = text.slice(0, 1e6).match(UTF8_OR_BYTE) ?? [];
    const isMostlyUtf8 = 2 * runs.filter(({ length }) => length > 1).length >= runs.length;
    return text.replace(isMostlyUtf8 ? UTF8_OR_BYTE : /[\x80-\x9f]/g, (run) =>
      run.length > 1
        ? new TextDecoder().decode(codesOf(run))
        : WINDOWS_1252.charAt(run.charCodeAt(0) - 0x80) || run,
    );
  }
}
