import { point, type Point } from '@punchline/geometry';
import { INK } from '../palette';
import type { Sheet } from '../sheet';
import { polyline } from '../svg';

/** Millimetres of a section to pixels. `x` runs from the support's face, `y` from the compression face. */
export interface Cut {
  readonly sheet: Sheet;
  readonly scale: number;
  x(distance: number): number;
  y(height: number): number;
}

export const EDGE = { stroke: INK.ink, width: 1.2 } as const;

/** A bar to scale, but never too thin to see. */
export function barStyle({ scale }: Cut, diameter: number): { stroke: string; width: number } {
  return { stroke: INK.steel, width: Math.max(1.3, diameter * scale) };
}

/** The zigzag where a member goes on. */
export function drawBreak(sheet: Sheet, from: Point, to: Point): void {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [u, v] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const at = (along: number, aside: number): Point =>
    point(from.x + u * along - v * aside, from.y + v * along + u * aside);
  const half = length / 2;
  sheet.path(
    polyline([
      at(-4, 0),
      at(half - 4, 0),
      at(half - 2, 4),
      at(half + 2, -4),
      at(half + 4, 0),
      at(length + 4, 0),
    ]),
    { stroke: INK.muted, width: 0.6 },
  );
}
