import {
  advance,
  convexHull,
  type Curve,
  curveLength,
  dot,
  filterPath,
  flatten,
  loopAround,
  distance,
  type Path,
  pathLength,
  type Point,
  subtract,
  unit,
} from '@punchline/geometry';
import type { Millimetres } from '../../design/fields';
import type { Layout, LayoutElement } from '../../layout/layout';
import { ControlSection, type ControlZone } from './control';

/** The outermost element of each rail, or the outermost row. */
export function outermostElements({ elements, rows }: Layout, kind: 'rails' | 'rows'): LayoutElement[] {
  if (kind === 'rows') return rows.at(-1)?.elements.filter(({ counts }) => counts) ?? [];
  return [...new Map(elements.filter(({ counts }) => counts).map((stud) => [stud.index, stud])).values()];
}

/** Where a straight curve enters and leaves the circles around the anchors. */
function circleCuts(curve: Curve, anchors: readonly Point[], radius: Millimetres): number[] {
  if (curve.kind === 'arc') return [];
  const length = curveLength(curve);
  const along = unit(subtract(curve.to, curve.from));
  const cuts: number[] = [];
  for (const anchor of anchors) {
    const foot = dot(subtract(anchor, curve.from), along);
    const half = Math.sqrt(radius ** 2 + foot ** 2 - distance(anchor, curve.from) ** 2);
    for (const at of [foot - half, foot + half]) if (at > 0 && at < length) cuts.push(at / length);
  }
  return cuts;
}

/**
 * The section d_v/2 beyond the polygon of the outermost elements. Of a wide gap only `largestGap` counts, half
 * of it beside each element, and likewise half of it on the run to a free edge.
 */
export function sectionBeyond(
  { control: { perimeters } }: ControlZone,
  anchors: readonly Point[],
  dv: Millimetres,
  largestGap: Millimetres,
  symbol: string,
): ControlSection {
  const { body, beyond } = perimeters.area;
  // Beside a wall the line runs on parallel to it, rather than turning in behind the last element.
  const besideWall = beyond
    .flat()
    .flatMap(({ through, along }) =>
      anchors.map((anchor) => advance(through, along, dot(subtract(anchor, through), along))),
    );
  const support = body.radius > 0 ? flatten(loopAround(body, 0), Math.PI / 4).slice(1) : body.corners;
  const around = perimeters.aroundBody({
    corners: convexHull([...anchors, ...besideWall, ...support]),
    radius: 0,
  });
  const whole = around.require(dv / 2);
  if (anchors.length === 0) return new ControlSection(around, dv, symbol);

  const radius = Math.hypot(largestGap, dv) / 2;
  const partsNear = (near: boolean): Path =>
    filterPath(
      whole.path,
      (curve) => circleCuts(curve, anchors, radius),
      (middle) => anchors.some((anchor) => distance(anchor, middle) <= radius) === near,
    );
  const path = partsNear(true);
  const length = pathLength(path);
  const ineffective =
    length < whole.length - 1e-3 ? [...whole.ineffective, ...partsNear(false)] : whole.ineffective;
  return new ControlSection(around, dv, symbol, { ...whole, path, length, ineffective });
}
