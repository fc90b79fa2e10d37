import {
  absoluteMoment,
  dot,
  norm,
  pathCentroid,
  pathLength,
  point,
  subtract,
  turnLeft,
  unit,
} from '@punchline/geometry';
import type { Kilonewtons, Millimetres } from '../../design/fields';
import type { Load } from '../../design/schema';
import { OutOfScope } from '../../messages/message';
import { hasMoment, reactionPoint } from '../../site/eccentricity';
import type { Perimeter } from '../../site/perimeters';
import { isWall } from '../../site/shapes';
import type { Site } from '../../site/site';
import type { Annex } from './annexes';
import { momentShare } from './formulas';

/** One direction's part in the refined β. */
export interface MomentTerm {
  readonly k: number;
  /** Of the reaction, from the perimeter's centroid. */
  readonly e: Millimetres;
  readonly W: number;
}

export type Beta = { readonly value: number } & (
  | { readonly method: 'given' }
  | { readonly method: 'approximate'; readonly position: keyof Annex['approximateBeta'] }
  | { readonly method: 'refined'; readonly x: MomentTerm; readonly y: MomentTerm }
);

/** Hilti 2025, Table 3. */
function approximateBeta({ support }: Site, perimeter: Perimeter, annex: Annex): Beta {
  const { shape } = support;
  const given = support.position ?? perimeter.position;
  // No value is published for a wall whose perimeter runs to an edge: it takes the largest one.
  const position = isWall(shape) ? (given === 'interior' ? shape.type : 'corner') : given;
  const value = annex.approximateBeta[position];
  if (value === undefined || (isWall(shape) && !annex.german)) throw new OutOfScope('scope.wallNeedsBeta');
  return { method: 'approximate', value, position };
}

/** EN 1992-1-1:2004, Eq. 6.39 and 6.40, for two moments as Eq. NA.6.39.1. `VRed` is V less any soil relief. */
export function refinedBeta(
  site: Site,
  perimeter: Perimeter,
  load: Load,
  VRed: Kilonewtons,
  annex: Annex,
): Beta {
  const { shape } = site.support;
  if (isWall(shape)) throw new OutOfScope('scope.wallRefinedBeta');
  const centroid = pathCentroid(perimeter.path);
  const offset = subtract(reactionPoint(site, load), centroid);
  // A round column has no axes of its own: take the eccentricity's, so that turning the plan changes nothing.
  const axis = shape.type === 'circle' && norm(offset) > 1e-6 ? unit(offset) : point(1, 0);
  const [cx, cy] = shape.type === 'circle' ? [1, 1] : [shape.cx, shape.cy];
  // Around a squat head the perimeter counts shorter than it is drawn. W1, an area, has to shrink with it.
  const scale = perimeter.length / pathLength(perimeter.path);
  const term = (along: typeof axis, k: number): MomentTerm => ({
    k,
    e: (Math.abs(dot(offset, along)) * load.V) / VRed,
    W: scale ** 2 * absoluteMoment(perimeter.path, centroid, along),
  });
  const [x, y] = [term(axis, momentShare(cx, cy)), term(turnLeft(axis), momentShare(cy, cx))];
  if (Math.min(x.W, y.W) < 1) throw new OutOfScope('scope.straightPerimeter');
  const value = 1 + perimeter.length * Math.hypot((x.k * x.e) / x.W, (y.k * y.e) / y.W);
  return { method: 'refined', value: Math.max(value, annex.leastBeta), x, y };
}

export function betaOf(site: Site, perimeter: Perimeter, load: Load, VRed: Kilonewtons, annex: Annex): Beta {
  const { beta = hasMoment(load) ? 'refined' : 'approximate' } = site.support;
  if (typeof beta === 'number') return { method: 'given', value: beta };
  return beta === 'refined'
    ? refinedBeta(site, perimeter, load, VRed, annex)
    : approximateBeta(site, perimeter, annex);
}
