import {
  boxAround,
  boxIndex,
  contains,
  distanceToEdges,
  edgesOf,
  type Point,
  type Polygon,
  segmentsCross,
  signedArea,
} from '@punchline/geometry';
import { encloses } from './boxes';

/** Gives the test whether a point lies in a polygon, or within `margin` of it. */
export function coverOf(polygon: Polygon, margin: number): (at: Point) => boolean {
  const edges = edgesOf(polygon);
  return (at) => contains(polygon, at) || distanceToEdges(edges, at) <= margin;
}

export function touches(outline: Polygon, other: Polygon): boolean {
  if (other.some(coverOf(outline, 1))) return true;
  const edges = edgesOf(outline);
  return edgesOf(other).some((edge) => edges.some((rim) => segmentsCross(edge, rim)));
}

export interface Loop {
  readonly polygon: Polygon;
  readonly area: number;
  /** The smallest of the others that holds it. */
  parent?: Loop;
}

/** The largest first. A loop that is drawn twice, as a line and as a hatch, is given once. */
export function nested(polygons: readonly Polygon[], gap: number): Loop[] {
  const loops = polygons
    .map((polygon) => ({ polygon, area: signedArea(polygon), box: boxAround(polygon, gap) }))
    .sort((a, b) => b.area - a.area);
  const near = boxIndex(loops, ({ box }) => box);
  const kept = new Set<Loop>();
  for (const loop of loops) {
    const inner = boxAround(loop.polygon);
    const [parent] = near(inner)
      .filter(
        (other) =>
          kept.has(other) && encloses(other.box, inner) && loop.polygon.every(coverOf(other.polygon, gap)),
      )
      .sort((a, b) => a.area - b.area);
    if (!parent || !parent.polygon.every(coverOf(loop.polygon, gap)))
      kept.add(Object.assign(loop, { parent }));
  }
  return [...kept];
}
