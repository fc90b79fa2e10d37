import { distanceToCurve, type Segment, segment, segmentDistance } from './curve';
import { cross, cyclic, distance, type Point, subtract, TOLERANCE } from './point';

/** Corners in order, without the first repeated at the end. */
export type Polygon = readonly Point[];

export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

export function edgesOf(polygon: Polygon): Segment[] {
  return polygon.map((corner, index) => segment(corner, cyclic(polygon, index + 1)));
}

/** Positive for a counter-clockwise polygon. */
export function signedArea(polygon: Polygon): number {
  const first = cyclic(polygon, 0);
  let twice = 0;
  for (const { from, to } of edgesOf(polygon)) twice += cross(subtract(from, first), subtract(to, first));
  return twice / 2;
}

export function boxAround(points: readonly Point[], margin = 0): Box {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

export function contains(polygon: Polygon, target: Point): boolean {
  let inside = false;
  let from = cyclic(polygon, -1);
  for (const to of polygon) {
    if (from.y > target.y !== to.y > target.y) {
      const x = from.x + ((target.y - from.y) / (to.y - from.y)) * (to.x - from.x);
      if (x > target.x) inside = !inside;
    }
    from = to;
  }
  return inside;
}

export function distanceToEdges(edges: readonly Segment[], target: Point): number {
  let least = Infinity;
  for (const edge of edges) least = Math.min(least, distanceToCurve(edge, target));
  return least;
}

/** The same outline, counter-clockwise, without repeated corners or corners on a straight edge. */
export function tidyPolygon(points: readonly Point[]): Polygon {
  const distinct = points.filter((corner, index) => distance(corner, cyclic(points, index + 1)) > TOLERANCE);
  const corners = distinct.filter((corner, index) => {
    const shortcut = segment(cyclic(distinct, index - 1), cyclic(distinct, index + 1));
    return distanceToCurve(shortcut, corner) > TOLERANCE;
  });
  return corners.length >= 3 && signedArea(corners) < 0 ? corners.reverse() : corners;
}

/** Whether a tidy polygon encloses an area, and neither crosses nor touches itself. */
export function isSimple(polygon: Polygon): boolean {
  if (polygon.length < 3 || signedArea(polygon) <= TOLERANCE) return false;
  const edges = edgesOf(polygon)
    .map((edge, index) => ({ edge, index, box: boxAround([edge.from, edge.to], TOLERANCE) }))
    .sort((a, b) => a.box.minX - b.box.minX);
  return edges.every((a, place) => {
    for (let b = edges[++place]; b && b.box.minX <= a.box.maxX; b = edges[++place]) {
      const apart = Math.abs(a.index - b.index);
      if (apart === 1 || apart === polygon.length - 1) continue;
      if (b.box.minY > a.box.maxY || b.box.maxY < a.box.minY) continue;
      if (segmentDistance(a.edge, b.edge) <= TOLERANCE) return false;
    }
    return true;
  });
}

/** Counter-clockwise, by Andrew's monotone chain. */
export function convexHull(points: readonly Point[]): Polygon {
  const sorted = [...points].sort((a, b) => a.x - b.x || a.y - b.y);
  const half = (ordered: readonly Point[]): Point[] => {
    const chain: Point[] = [];
    for (const next of ordered) {
      while (chain.length >= 2) {
        const base = cyclic(chain, -2);
        if (cross(subtract(cyclic(chain, -1), base), subtract(next, base)) > TOLERANCE) break;
        chain.pop();
      }
      chain.push(next);
    }
    return chain.slice(0, -1);
  };
  return sorted.length < 2 ? sorted : [...half(sorted), ...half(sorted.toReversed())];
}
