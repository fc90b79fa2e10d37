import {
  difference,
  EndType,
  FillRule,
  inflatePaths,
  intersect,
  JoinType,
  type Paths64,
  union,
} from 'clipper2-ts';
import { boxesMeet } from './boxes';
import { segmentDistance } from './curve';
import { scale } from './point';
import { boxAround, edgesOf, type Polygon, signedArea, tidyPolygon } from './polygon';

// Polygons go in counter-clockwise, and near the origin: they are rounded to a grid.

const GRID = 1e4;

/** Counter-clockwise, all of them. */
export interface Region {
  readonly outlines: readonly Polygon[];
  readonly holes: readonly Polygon[];
}

const onGrid = (polygons: readonly Polygon[]): Paths64 =>
  polygons.map((polygon) =>
    polygon.map(({ x, y }) => ({ x: Math.round(x * GRID), y: Math.round(y * GRID) })),
  );

function regionOf(paths: Paths64): Region {
  const rings = paths.map((path) => path.map((corner) => scale(corner, 1 / GRID)));
  const turning = (sign: number): Polygon[] =>
    rings
      .filter((ring) => ring.length >= 3 && sign * signedArea(ring) > 0)
      .map(tidyPolygon)
      .filter((ring) => ring.length >= 3);
  return { outlines: turning(1), holes: turning(-1) };
}

const grown = (paths: Paths64, by: number): Paths64 =>
  inflatePaths(paths, by * GRID, JoinType.Miter, EndType.Polygon, 20);

/** What the polygons cover together, with cracks narrower than twice `margin` closed. */
export function unionOf(polygons: readonly Polygon[], margin: number): Region {
  return regionOf(grown(union(grown(onGrid(polygons), margin), FillRule.NonZero), -margin));
}

/** Without the slivers narrower than twice `margin`. */
export function differenceOf(polygon: Polygon, voids: readonly Polygon[], margin = 0): Region {
  const rest = difference(onGrid([polygon]), onGrid(voids), FillRule.NonZero);
  return regionOf(margin > 0 ? grown(grown(rest, -margin), margin) : rest);
}

export function intersectionOf(a: Polygon, b: Polygon): Region {
  return regionOf(intersect(onGrid([a]), onGrid([b]), FillRule.NonZero));
}

/** Whether the polygons' borders come within `margin` of each other. */
export function bordersMeet(a: Polygon, b: Polygon, margin: number): boolean {
  const box = boxAround(a, margin);
  const near = edgesOf(b).filter(({ from, to }) => boxesMeet(box, boxAround([from, to])));
  return (
    near.length > 0 && edgesOf(a).some((edge) => near.some((other) => segmentDistance(edge, other) <= margin))
  );
}
