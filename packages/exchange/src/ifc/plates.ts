import { add, cross, type Polygon, scale, signedArea, subtract, tidyPolygon } from '@punchline/geometry';
import type * as Clipper from 'clipper2-ts';
import { nested } from '../plan/regions';
import { type Mesh, type Triangle, trianglesOf } from './mesh';

/** A flat slab, in mm. */
export interface Plate {
  readonly top: number;
  readonly thickness: number;
  readonly outline: Polygon;
  readonly holes: readonly Polygon[];
  readonly area: number;
  /** It has recesses or thickenings besides its two faces. */
  readonly isUneven: boolean;
}

interface Level {
  readonly z: number;
  readonly triangles: Triangle[];
  area: number;
}

/** mm. */
const LEVEL_TOLERANCE = 2;
/** Clipper works in whole numbers: hundredths of a millimetre. */
const GRID = 100;

function levelsOf(mesh: Mesh): { levels: Level[]; slopedArea: number } {
  const levels: Level[] = [];
  let slopedArea = 0;
  for (const triangle of trianglesOf(mesh).sort(([a], [b]) => b.z - a.z)) {
    const [a, b, c] = triangle;
    const area = cross(subtract(b, a), subtract(c, a)) / 2;
    if (Math.max(a.z, b.z, c.z) - Math.min(a.z, b.z, c.z) > LEVEL_TOLERANCE) {
      slopedArea += Math.abs(area);
      continue;
    }
    let level = levels.at(-1);
    if (!level || level.z - a.z > LEVEL_TOLERANCE) levels.push((level = { z: a.z, triangles: [], area: 0 }));
    level.triangles.push(area < 0 ? [a, c, b] : triangle);
    level.area += Math.abs(area);
  }
  return { levels, slopedArea };
}

/** The outlines and holes of a face. Growing and shrinking it by half a millimetre closes the cracks between its triangles. */
function loopsOf({ triangles }: Level, clipper: typeof Clipper): Polygon[] {
  const origin = triangles[0]?.[0] ?? { x: 0, y: 0 };
  const paths = triangles.map((triangle) =>
    triangle.map(({ x, y }) => ({
      x: Math.round((x - origin.x) * GRID),
      y: Math.round((y - origin.y) * GRID),
    })),
  );
  const grow = (some: Clipper.Paths64, by: number): Clipper.Paths64 =>
    clipper.inflatePaths(some, by, clipper.JoinType.Miter, clipper.EndType.Polygon, 20);
  const closed = grow(grow(clipper.union(paths, clipper.FillRule.NonZero), GRID / 2), -GRID / 2);
  return clipper
    .simplifyPaths(closed, GRID / 10)
    .map((path) => tidyPolygon(path.map((corner) => add(origin, scale(corner, 1 / GRID)))))
    .filter((loop) => loop.length >= 3 && signedArea(loop) > 100);
}

/**
 * The flat slabs that a mesh is: none unless it has one level top and one level underside. The outline is that
 * of the top, so a recess counts as an opening, and a thickening is left out.
 */
export function platesOf(mesh: Mesh, clipper: typeof Clipper): Plate[] {
  const { levels, slopedArea } = levelsOf(mesh);
  const largest = levels.reduce((most, { area }) => Math.max(most, area), 0);
  const [top, bottom, third] = levels.filter(({ area }) => area > 0.3 * largest);
  if (!top || !bottom || third || slopedArea > 0.1 * largest) return [];
  const isUneven =
    levels.some((level) => level !== top && level !== bottom && level.area > 1e4) ||
    slopedArea > 0.005 * largest;
  const loops = nested(loopsOf(top, clipper), 0.1);
  return loops
    .filter(({ parent }) => !parent)
    .map((loop) => ({
      top: top.z,
      thickness: top.z - bottom.z,
      outline: loop.polygon,
      holes: loops.filter(({ parent }) => parent === loop).map(({ polygon }) => polygon),
      area: loop.area,
      isUneven,
    }));
}
