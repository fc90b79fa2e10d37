import { point, type Point } from '@punchline/geometry';
import { INK } from './palette';
import { type Sheet, textWidth } from './sheet';
import { line, type Style } from './svg';

export interface LegendEntry {
  readonly text: string;
  /** Draws the sample around a centre. Without it, the entry is a remark. */
  readonly sample?: (centre: Point) => void;
}

const SIZE = 10;
const ROW = 15;
const SAMPLE = 26;

export function lineEntry(sheet: Sheet, text: string, style: Style): LegendEntry {
  return { text, sample: ({ x, y }) => sheet.path(line(x - 10, y, x + 10, y), style) };
}

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, SIZE) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Flows the entries in rows from `top`, and gives the height that the sheet then needs. */
export function drawLegend(sheet: Sheet, top: number, entries: readonly LegendEntry[]): number {
  let [x, y] = [2, top + SIZE];
  for (const { text, sample } of entries) {
    const indent = sample ? SAMPLE : 0;
    const width = indent + textWidth(text, SIZE);
    if (x > 2 && x + width > sheet.width) [x, y] = [2, y + ROW];
    sample?.(point(x + 10, y - 3.5));
    wrapped(text, sheet.width - indent - 2).forEach((part, index) => {
      if (index > 0) y += ROW - 2;
      sheet.text(point(x + indent, y), part, { size: SIZE, colour: sample ? INK.ink : INK.muted });
    });
    x += width + 14;
  }
  return y + 6;
}
