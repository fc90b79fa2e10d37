import { point, type Point } from '@punchline/geometry';
import { INK } from './palette';
import { type Sheet, textWidth } from './sheet';
import { line, polyline } from './svg';

export const THIN = { stroke: INK.muted, width: 0.5 } as const;
const SIZE = 10;

/** A place on a chain of dimensions. `from` is where its extension line starts, across the chain. */
export interface Stop {
  readonly value: number;
  readonly from?: number;
}

export interface Chain {
  readonly along: 'x' | 'y';
  /** Where the line lies, across the chain, in pixels. */
  readonly at: number;
  readonly toPixel: (value: number) => number;
  readonly stops: readonly Stop[];
  /** The text for a length that is already written as a number. */
  readonly label?: (length: string) => string;
  readonly colour?: string;
}

interface Span {
  readonly from: number;
  readonly to: number;
  readonly count: number;
  readonly length: number;
}

const tick = ({ x, y }: Point): string => line(x - 2.5, y + 2.5, x + 2.5, y - 2.5);

/** Equal neighbours that leave no room for their own number are written once, as 5 × 120. */
function spansOf(values: readonly number[], fits: (length: number) => boolean): Span[] {
  const spans: Span[] = [];
  values.slice(1).forEach((to, index) => {
    const from = values[index] ?? 0;
    const last = spans.at(-1);
    if (last && Math.abs(last.length - (to - from)) < 0.01 && !fits(last.length))
      spans[spans.length - 1] = { ...last, to, count: last.count + 1 };
    else spans.push({ from, to, count: 1, length: to - from });
  });
  return spans;
}

/** Moves labels apart along one line, each by as little as it can. */
export function spread(wanted: readonly { at: number; size: number }[]): number[] {
  const groups: { start: number; size: number; sizes: number[] }[] = [];
  for (const { at, size } of wanted) {
    let group = { start: at - size / 2, size, sizes: [size] };
    for (let last; (last = groups.at(-1)) && last.start + last.size > group.start; groups.pop()) {
      const [a, b] = [last.sizes.length, group.sizes.length];
      const start = (a * last.start + b * (group.start - last.size)) / (a + b);
      group = { start, size: last.size + group.size, sizes: [...last.sizes, ...group.sizes] };
    }
    groups.push(group);
  }
  return groups.flatMap(({ start, sizes }) => sizes.map((size) => (start += size) - size / 2));
}

/** Numbers stand above the line, or to its left. One that has no room there stands on the other side. */
export function drawChain(sheet: Sheet, { along, at, toPixel, stops, label, colour }: Chain): void {
  const sorted = stops
    .toSorted((a, b) => a.value - b.value)
    .filter((stop, index, all) => stop.value - (all[index - 1]?.value ?? -Infinity) >= 0.5);
  if (sorted.length < 2) return;
  const place = (on: number, across: number): Point =>
    along === 'x' ? point(on, across) : point(across, on);
  const { words } = sheet;
  const room = (length: number): number => Math.abs(toPixel(length) - toPixel(0));
  const spans = spansOf(
    sorted.map(({ value }) => value),
    (length) => room(length) >= textWidth(words.length(length), SIZE) + 6,
  );
  const pixels = sorted.map(({ value }) => toPixel(value));
  const outer = sorted.filter(({ value }) => !spans.some(({ from, to }) => from < value && value < to));
  const extensions = outer.map(({ value, from = at - 4 }) =>
    polyline([place(toPixel(value), from), place(toPixel(value), at + (from > at ? -4 : 4))]),
  );
  const ends = [Math.min(...pixels) - 4, Math.max(...pixels) + 4];
  sheet.path([polyline(ends.map((on) => place(on, at))), ...extensions], THIN);
  sheet.path(
    pixels.map((on) => tick(place(on, at))),
    { stroke: INK.ink },
  );

  const labels = spans
    .map(({ from, to, count, length }) => {
      const number = words.length(length);
      const text = count > 1 ? `${words.exact(count)} × ${number}` : (label?.(number) ?? number);
      const size = textWidth(text, SIZE) + 3;
      const fits = spans.length === 1 || size + 3 <= room(to - from);
      return { text, size, fits, at: toPixel((from + to) / 2) };
    })
    .sort((a, b) => a.at - b.at);
  const write = (text: string, on: number, across: number): void =>
    sheet.text(place(on, across), text, { anchor: 'middle', size: SIZE, upright: along === 'y', colour });
  for (const { text, fits, at: on } of labels) if (fits) write(text, on, at - 4);
  const tight = labels.flatMap((tag) => (tag.fits ? [] : [{ ...tag, size: tag.size + 5 }]));
  spread(tight).forEach((on, index) => write(tight[index]?.text ?? '', on, at + 13));
}

/** One length between two points of the sheet, in any direction. */
export function drawDistance(sheet: Sheet, from: Point, to: Point, text: string): void {
  sheet.path(polyline([from, to]), THIN);
  sheet.path([tick(from), tick(to)], { stroke: INK.ink });
  const middle = point((from.x + to.x) / 2, (from.y + to.y) / 2 + 3);
  sheet.text(middle, text, { anchor: 'middle', size: SIZE, backed: true });
}

/** A vertical chain with level text on its right, for lengths as short as a cover. `labels` lie between `levels`. */
export function drawLevels(
  sheet: Sheet,
  x: number,
  levels: readonly number[],
  labels: readonly string[],
): void {
  const ends = [Math.min(...levels) - 4, Math.max(...levels) + 4];
  sheet.path([polyline(ends.map((y) => point(x, y))), ...levels.map((y) => line(x - 8, y, x + 4, y))], THIN);
  sheet.path(
    levels.map((y) => tick(point(x, y))),
    { stroke: INK.ink },
  );
  const wanted = labels
    .map((text, index) => ({ text, size: 12, at: ((levels[index] ?? 0) + (levels[index + 1] ?? 0)) / 2 }))
    .filter(({ text }) => text !== '')
    .sort((a, b) => a.at - b.at);
  spread(wanted).forEach((y, index) =>
    sheet.text(point(x + 7, y + 3.5), wanted[index]?.text ?? '', { size: SIZE, backed: true }),
  );
}
