import { decodeText, requireSize, startsWith, UnusableFile } from '../files';
import { readText } from './delimited';
import type { Sheet } from './sheet';

/** Reads CSV or XLSX. The content tells which, since a file's name often lies. */
export async function readTable(bytes: Uint8Array): Promise<Sheet[]> {
  requireSize('table', bytes.length);
  if (startsWith(bytes, 'PK\x03\x04')) return (await import('./workbook')).readWorkbook(bytes);
  if (startsWith(bytes, '\xd0\xcf\x11\xe0')) throw new UnusableFile('oldWorkbook');
  const text = decodeText(bytes);
  if (text.trim() === '') throw new UnusableFile('empty');
  const isOtherFormat = text.includes('\0') || /^\s*(%PDF|<[?!a-z]|\{\s*["\\])/i.test(text.slice(0, 100));
  if (isOtherFormat) throw new UnusableFile('notATable');
  return [readText(text)];
}
