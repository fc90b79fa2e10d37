import { dot, point, rotate } from '@punchline/geometry';
import type { Millimetres } from '../../design/fields';
import { requireGiven } from '../../site/plausibility';
import { isWall } from '../../site/shapes';
import type { Site } from '../../site/site';
import { isPad } from '../../site/soil';

export type Axis = 'X' | 'Y';

/** How far the hogging region reaches along one axis of the plan. */
export interface Radius {
  readonly axis: Axis;
  /** Absent at level 3. */
  readonly span?: Millimetres;
  /** From the span, or as given. */
  readonly nominal: Millimetres;
  /** On a pad, which bends out to its edge: from the support's axis to there. */
  readonly toEdge?: Millimetres;
  readonly rs: Millimetres;
}

export const RADIUS_PER_SPAN = 0.22;

/** SIA 262:2003 has no levels and works as level 2. That has no strip moment for a wall, whose strip is taken to yield. */
export function levelOf({ slab, properties, support }: Site): 1 | 2 | 3 {
  const level = slab.code === 'sia262-2003' ? 2 : properties.level;
  return level === 2 && isWall(support.shape) ? 1 : level;
}

export function radiiOf(site: Site): [Radius, Radius] {
  const { properties, outline, frame } = site;
  const onPad = isPad(site);
  const along = (axis: Axis): Radius => {
    const span = levelOf(site) === 3 ? undefined : requireGiven(`span${axis}`, properties[`span${axis}`]);
    const nominal =
      span === undefined ? requireGiven(`rs${axis}`, properties[`rs${axis}`]) : RADIUS_PER_SPAN * span;
    const direction = rotate(axis === 'X' ? point(1, 0) : point(0, 1), -frame.angle);
    const toEdge = onPad ? Math.max(...outline.map((corner) => Math.abs(dot(corner, direction)))) : undefined;
    return { axis, span, nominal, toEdge, rs: Math.max(nominal, toEdge ?? 0) };
  };
  return [along('X'), along('Y')];
}

/** b_s. */
export function stripWidth([x, y]: readonly [Radius, Radius]): Millimetres {
  return Math.min(1.5 * Math.sqrt(x.rs * y.rs), x.span ?? Infinity, y.span ?? Infinity);
}
