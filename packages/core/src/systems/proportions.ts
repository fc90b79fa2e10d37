import { boxAround, loopAround, pathLength } from '@punchline/geometry';
import type { LayoutLimits } from '../codes/code';
import { codeOf } from '../codes/registry';
import type { Millimetres } from '../design/fields';
import { resolveProperties } from '../design/properties';
import type { Slab, Support } from '../design/schema';
import { bodyOf, outerShape } from '../site/shapes';

/** What a first layout is proportioned by. */
export interface Proportions extends LayoutLimits {
  readonly d: Millimetres;
  /** The length of the support's outline. */
  readonly girth: Millimetres;
  /** Of the rectangle around the support, in its own axes. */
  readonly sides: readonly [x: Millimetres, y: Millimetres];
}

export function proportionsOf(slab: Slab, support: Support): Proportions {
  const { dx, dy } = resolveProperties(slab.properties, support.properties);
  const d = (dx + dy) / 2;
  const body = bodyOf(outerShape(support));
  const { minX, minY, maxX, maxY } = boxAround(body.corners, body.radius);
  return {
    d,
    girth: pathLength(loopAround(body, 0)),
    sides: [maxX - minX, maxY - minY],
    ...codeOf(slab.code).layoutLimits(d, slab.kind === 'foundation'),
  };
}
