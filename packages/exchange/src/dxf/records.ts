import { decodeText, UnusableFile } from '../files';
import type { Progress } from '../import/types';

/** One entity or table entry: its type, and its group codes with their values. */
export class DxfRecord {
  readonly codes: number[] = [];
  readonly values: string[] = [];

  constructor(readonly type: string) {}

  text(code: number, otherwise = ''): string {
    return this.values[this.codes.indexOf(code)] ?? otherwise;
  }

  number(code: number, otherwise = 0): number {
    const at = this.codes.indexOf(code);
    return at < 0 ? otherwise : Number(this.values[at]);
  }

  point(code: number): { x: number; y: number } {
    return { x: this.number(code), y: this.number(code + 10) };
  }

  numbers(code: number): number[] {
    return this.values.filter((_, at) => this.codes[at] === code).map(Number);
  }
}

const CODE_PAGES: Readonly<Record<string, string>> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
};

/** Files before AutoCAD 2007 are in the code page that their header names. */
function decode(bytes: Uint8Array): string {
  const page = /\$DWGCODEPAGE\s+3\s+ANSI_(\d+)/i.exec(decodeText(bytes.subarray(0, 4096)))?.[1] ?? '1252';
  if (page === '1252') return decodeText(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const label = CODE_PAGES[page] ?? (/^125[0-8]$/.test(page) ? `windows-${page}` : undefined);
    return label ? new TextDecoder(label).decode(bytes) : decodeText(bytes);
  }
}

const PROGRESS_LINES = 400_000;

/** Throws unless the file runs to its end mark, so that no part of a drawing is taken for the whole. */
export function* recordsOf(bytes: Uint8Array, progress: Progress): Generator<DxfRecord> {
  const text = decode(bytes);
  if (!/[\r\n] *0\s+EOF\b/.test(text.slice(-4096))) throw new UnusableFile('cutOff');
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  let at = text.search(/\S/);
  const nextLine = (): string => {
    const end = text.indexOf(lineEnd, at);
    const line = text.slice(at, end < 0 ? undefined : end);
    at = end < 0 ? text.length : end + 1;
    return line.trim();
  };
  let record = new DxfRecord('');
  for (let line = 1; at < text.length; line += 2) {
    const code = Number(nextLine() || NaN);
    const value = nextLine();
    if (!Number.isInteger(code)) throw new UnusableFile('damagedDxf', { line });
    if (line % PROGRESS_LINES === 1) progress(at / text.length);
    if (code === 0) {
      yield record;
      if (value === 'EOF') return;
      record = new DxfRecord(value);
    } else {
      record.codes.push(code);
      record.values.push(value);
    }
  }
  throw new UnusableFile('cutOff');
}
