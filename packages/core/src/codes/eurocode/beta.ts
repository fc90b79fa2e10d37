import { pathCentroid, scale, subtract } from '@punchline/geometry';
import type { Kilonewtons } from '../../design/fields';
import type { Load } from '../../design/schema';
import { OutOfScope } from '../../messages/message';
import { hasMoment, reactionPoint } from '../../site/eccentricity';
import { type Fade, type Faded, faded } from '../../site/fade';
import type { Perimeter } from '../../site/perimeters';
import { isWall } from '../../site/shapes';
import type { Site } from '../../site/site';
import type { Annex } from './annexes';
import { betaAtEdge, type ReducedBeta, reducedBeta } from './edge-beta';
import { type MomentTerm, momentTerms } from './moment-terms';

interface RefinedBeta {
  readonly method: 'refined';
  /** Eq. 6.39, with its terms. */
  readonly general: number;
  readonly x: MomentTerm;
  readonly y: MomentTerm;
  /** Under the recommended values: at an edge or a corner, and beside one. */
  readonly atEdge?: { readonly reduced: ReducedBeta; readonly value: number };
  readonly fading?: Faded;
}

export type Beta = { readonly value: number } & (
  | { readonly method: 'given'; readonly given: number }
  | { readonly method: 'approximate'; readonly position: keyof Annex['approximateBeta'] }
  | RefinedBeta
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

/** The perimeter that β is for, and the lines to an edge that just fail to govern. */
export interface BetaLines {
  readonly perimeter: Perimeter;
  readonly fades: readonly Fade[];
}

/** EN 1992-1-1:2004, Eq. 6.39, for two moments as Eq. NA.6.39.1. `VRed` is V less any soil relief. */
function refinedBeta(
  site: Site,
  { perimeter, fades }: BetaLines,
  load: Load,
  VRed: Kilonewtons,
  annex: Annex,
): Beta {
  const offset = subtract(reactionPoint(site, load), pathCentroid(perimeter.path));
  const [x, y] = momentTerms(site, perimeter, scale(offset, load.V / VRed));
  const general = Math.max(
    1 + perimeter.length * Math.hypot((x.k * x.e) / x.W, (y.k * y.e) / y.W),
    annex.leastBeta,
  );
  if (annex.german) return { method: 'refined', value: general, general, x, y };
  const reduced = reducedBeta(site, perimeter, load, VRed);
  const atEdge = reduced && { reduced, value: betaAtEdge(reduced, general, site.d) };
  const towards = (fade: Fade): number => reducedBeta(site, fade.perimeter, load, VRed)?.value ?? 1;
  const fading = faded(atEdge?.value ?? general, fades, towards, 'higher');
  return { method: 'refined', value: fading.value, general, x, y, atEdge, fading };
}

/** A wall has no refined β. */
export function isRefined({ support: { beta, shape } }: Site, load: Load): boolean {
  return !isWall(shape) && (beta === 'refined' || (beta === undefined && hasMoment(load)));
}

export function betaOf(site: Site, lines: BetaLines, load: Load, VRed: Kilonewtons, annex: Annex): Beta {
  const { beta } = site.support;
  if (typeof beta === 'number')
    return { method: 'given', value: Math.max(beta, annex.leastBeta), given: beta };
  return isRefined(site, load)
    ? refinedBeta(site, lines, load, VRed, annex)
    : approximateBeta(site, lines.perimeter, annex);
}
