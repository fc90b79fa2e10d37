import { Frame, fromPair, type Point, toRadians, wrap } from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import type { BarGrid, Slab, Support } from '../design/schema';

export const barGridOf = (slab: Pick<Slab, 'existingBars'>, support: Support): BarGrid | undefined =>
  support.existingBars ?? slab.existingBars;

export const gridFrame = ({ at, rotation = 0 }: BarGrid): Frame =>
  new Frame(fromPair(at), toRadians(rotation));

/** How far a hole's centre stays from a bar's axis. */
export const barClearance = (grid: BarGrid, hole: Millimetres): Millimetres => (hole + grid.diameter) / 2;

/** To the axis of the nearest bar. `at` is in the grid's own axes. */
export function distanceToBars({ spacingX, spacingY }: BarGrid, at: Point): Millimetres {
  const toNearest = (place: number, spacing: number): number =>
    Math.abs(wrap(place + spacing / 2, spacing) - spacing / 2);
  return Math.min(toNearest(at.x, spacingX), toNearest(at.y, spacingY));
}
