import {
  advance,
  type Box,
  boxAround,
  boxesMeet,
  contains,
  curveLength,
  distance,
  edgesOf,
  filterPath,
  type Frame,
  type Path,
  point,
  type Point,
  type Polygon,
  segment,
  segmentCrossings,
  subtract,
  turnLeft,
  unit,
} from '@punchline/geometry';
import { pointsOf } from './item';

/** Pixels between the lines of a grid, below which it is left out. */
export const FINEST_GRID = 5;

/** The rectangle around a line, `half` wide to each side and longer at its ends by `before` and `after`. */
export function strip(from: Point, to: Point, half: number, [before, after] = [0, 0]): Polygon {
  if (distance(from, to) === 0) return [from];
  const along = unit(subtract(to, from));
  const across = turnLeft(along);
  const [start, end] = [advance(from, along, -before), advance(to, along, after)];
  return [
    advance(start, across, half),
    advance(end, across, half),
    advance(end, across, -half),
    advance(start, across, -half),
  ];
}

/** Counter-clockwise. */
export function cornersOf({ minX, minY, maxX, maxY }: Box): Polygon {
  return [point(minX, minY), point(maxX, minY), point(maxX, maxY), point(minX, maxY)];
}

export const boxIn = (frame: Frame, points: readonly Point[]): Box =>
  boxAround(points.map((at) => frame.toLocal(at)));

/** Lines across a box, at each of `xs` and of `ys`. */
export function gridLines(
  { minX, minY, maxX, maxY }: Box,
  xs: readonly number[],
  ys: readonly number[],
): Path {
  return [
    ...xs.map((x) => segment(point(x, minY), point(x, maxY))),
    ...ys.map((y) => segment(point(minX, y), point(maxX, y))),
  ];
}

/** What lies inside the polygon, or without one all of it. */
export function clipped(path: Path, polygon: Polygon | undefined): Path {
  if (!polygon || path.length === 0) return path;
  const box = boxAround(pointsOf(path), 1);
  const edges = edgesOf(polygon).filter(
    (edge) => curveLength(edge) > 0 && boxesMeet(box, boxAround([edge.from, edge.to])),
  );
  return filterPath(
    path,
    (curve) => edges.flatMap((edge) => segmentCrossings(curve, edge)),
    (middle) => contains(polygon, middle),
  );
}
