import { UnusableFile } from '../files';

/** A blank cell is `''`. Only a workbook gives numbers. */
export type Cell = string | number;

/** Blank rows are kept, so that a row's number is its index plus one. Rows may differ in length. */
export interface Sheet {
  readonly name: string;
  readonly rows: Cell[][];
  /** Of text only: its last line has no line end, as in a file that was cut off. */
  readonly endsMidLine?: boolean;
}

export const TABLE_LIMITS = { rows: 500_000, cells: 5_000_000, unpackedBytes: 250e6 } as const;

export function requireTableSize(rows: number, cells: number): void {
  if (rows > TABLE_LIMITS.rows || cells > TABLE_LIMITS.cells)
    throw new UnusableFile('tooManyCells', TABLE_LIMITS);
}

export function cleanText(text: string): string {
  return text
    .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .trim()
    .normalize();
}
