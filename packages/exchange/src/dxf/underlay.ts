import { distance, FULL_TURN, type Point, scale } from '@punchline/geometry';
import { type Underlay, UNDERLAY_SEGMENTS } from '../import/underlay';
import { type Figure, flattened } from './figures';

function eachLine(figures: readonly Figure[], visit: (from: Point, to: Point) => void): void {
  for (const figure of figures) {
    const points = flattened(figure, Infinity, FULL_TURN / 16);
    let from = figure.closed ? points.at(-1) : undefined;
    for (const to of points) {
      if (from) visit(from, to);
      from = to;
    }
  }
}

/** Of too many lines, the longest are kept. `dropped` counts the others. */
export function underlayOf(figures: readonly Figure[], factor: number): Underlay & { dropped: number } {
  const lengths: number[] = [];
  eachLine(figures, (from, to) => lengths.push(distance(from, to)));
  const least = Float64Array.from(lengths).sort()[lengths.length - UNDERLAY_SEGMENTS] ?? 0;
  const origin = figures[figures.length >> 1]?.vertices[0] ?? { x: 0, y: 0 };
  const segments = new Float32Array(4 * Math.min(lengths.length, UNDERLAY_SEGMENTS));
  let ties = segments.length / 4 - lengths.filter((length) => length > least).length;
  let at = 0;
  eachLine(figures, (from, to) => {
    const length = distance(from, to);
    if (length < least || (length === least && ties-- <= 0)) return;
    for (const { x, y } of [from, to]) {
      segments[at++] = (x - origin.x) * factor;
      segments[at++] = (y - origin.y) * factor;
    }
  });
  return { origin: scale(origin, factor), segments, dropped: lengths.length - segments.length / 4 };
}
