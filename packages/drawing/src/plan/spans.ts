import {
  advance,
  angleOf,
  between,
  cyclic,
  distance,
  type Point,
  segment,
  subtract,
  toDegrees,
  turnLeft,
  unit,
  add,
  type Segment,
} from '@punchline/geometry';
import type { Chain } from '../items/item';

/** One length of a chain on a drawing to scale. Its text stands on the left of the way from `from` to `to`. */
export interface Span {
  readonly from: Point;
  readonly to: Point;
  /** Its line and its ticks. */
  readonly strokes: readonly Segment[];
  readonly label: { readonly at: Point; readonly text: string; readonly degrees: number };
}

/** Where a chain's line passes its stops. `size` is the text's height on the plan. */
export const feetOf = ({ stops, side, clearance }: Chain, size: number): Point[] =>
  stops.map((stop) => advance(stop, side, clearance + 2 * size));

function spanOf(from: Point, to: Point, size: number, isRaised: boolean): Span {
  const along = unit(subtract(to, from));
  const across = turnLeft(along);
  const through = (at: Point, way: Point, half: number): Segment =>
    segment(advance(at, way, -half), advance(at, way, half));
  const ticks = [from, to].flatMap((end) => [
    through(end, across, size / 2),
    through(end, add(along, across), size / 4),
  ]);
  const at = advance(between(from, to, 0.5), across, size * (isRaised ? 2.4 : 1.1));
  const label = { at, text: distance(from, to).toFixed(0), degrees: toDegrees(angleOf(along)) };
  return { from, to, strokes: [segment(from, to), ...ticks], label };
}

/** They read from below or from the right. Where they are tight, every other text stands a line further off. */
export function spansOf(chain: Chain, size: number): Span[] {
  const feet = feetOf(chain, size);
  if (feet.length < 2) return [];
  const { x, y } = subtract(cyclic(feet, -1), cyclic(feet, 0));
  if ((Math.abs(x) < 1e-3 ? y : x) < 0) feet.reverse();
  let isRaised = true;
  return feet.flatMap((to, index) => {
    const from = feet[index - 1];
    if (!from || distance(from, to) < 0.5) return [];
    const isTight = distance(from, to) < 0.9 * size * distance(from, to).toFixed(0).length;
    isRaised = isTight && (index === 1 || !isRaised);
    return [spanOf(from, to, size, isRaised)];
  });
}
