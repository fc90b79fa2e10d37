import type { Position, Shape, Slab } from '@punchline/core';
import { contains, distanceToEdges, edgesOf, fromPair, type Point, TOLERANCE } from '@punchline/geometry';
import type * as Y from 'yjs';
import { addPlaced } from './fragment';
import type { Ref } from './keys';
import { toPosition } from './placement';

export interface ColumnGrid {
  /** The first column. */
  readonly x: number;
  readonly y: number;
  readonly spacingX: number;
  readonly spacingY: number;
  readonly countX: number;
  readonly countY: number;
}

/** mm. A support this near to a grid point is the one that was meant. */
const SAME_PLACE = 100;

/** Row by row. Points off the slab, in an opening or under a support are left out. */
export function gridPlaces(slab: Slab, grid: ColumnGrid): Position[] {
  const { x, y, spacingX, spacingY, countX, countY } = grid;
  const outline = slab.outline?.map(fromPair);
  const openings = (slab.openings ?? []).map((opening) => opening.outline.map(fromPair));
  const isOnSlab = (at: Point): boolean =>
    (!outline || contains(outline, at) || distanceToEdges(edgesOf(outline), at) < TOLERANCE) &&
    !openings.some((opening) => contains(opening, at));
  const nearestIndex = (offset: number, spacing: number): number => {
    const index = Math.round(offset / spacing);
    return Math.abs(offset - index * spacing) <= SAME_PLACE ? index : NaN;
  };
  const taken = new Set(
    slab.supports?.map(
      ({ at }) => `${nearestIndex(at[0] - x, spacingX)} ${nearestIndex(at[1] - y, spacingY)}`,
    ),
  );
  return Array.from({ length: countX * countY }, (_, index) => {
    const [across, up] = [index % countX, Math.floor(index / countX)];
    const at = { x: x + across * spacingX, y: y + up * spacingY };
    return isOnSlab(at) && !taken.has(`${across} ${up}`) ? [toPosition(at)] : [];
  }).flat();
}

/** They have no loads, so they cannot pass before the engineer enters some. */
export function addColumns(doc: Y.Doc, slab: Ref, places: readonly Position[], shape: Shape): Ref[] {
  return addPlaced(
    doc,
    slab,
    'supports',
    places.map((at) => ({ id: 'C1', at, shape, loads: [] })),
  );
}
