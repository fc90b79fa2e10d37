import type { Perimeters } from '../../site/perimeters';
import { isLoneFooting } from '../../site/soil';
import type { Annex, Spacing } from './annex';
import { shearSpans } from './geometry';

/** a_λ/d > 2. What is not known counts as compact, which has the closer spacing. */
function isSlender(perimeters: Perimeters): boolean {
  const { toEdge, toContraflexure } = shearSpans(perimeters);
  const known = toContraflexure < Infinity || isLoneFooting(perimeters.site);
  return known && Math.min(toEdge, toContraflexure) > 2 * perimeters.site.d;
}

/** Those of the annex's spacings that hold at one support. */
export function spacingAt(perimeters: Perimeters, { spacing }: Annex): Spacing {
  if (!perimeters.site.isFoundation) return spacing.slab;
  return isSlender(perimeters) ? spacing.slenderFoundation : spacing.compactFoundation;
}

/** The same as bare multiples of d, with none left out, for laying out rows. */
export interface SpacingLimits {
  readonly first: readonly [least: number, most: number];
  /** The second row's distance from the face: 0 and Infinity where it is free. */
  readonly nearestSecond: number;
  readonly furthestSecond: number;
  /** Between the first two rows, and between further ones. */
  readonly second: number;
  readonly further: number;
  /** Along a row, by its side of the control perimeter. */
  readonly inside: number;
  readonly outside: number;
}

export function spacingLimits(perimeters: Perimeters, annex: Annex): SpacingLimits {
  const spacing = spacingAt(perimeters, annex);
  return {
    first: [spacing.s0Min.value, spacing.s0Max.value],
    nearestSecond: spacing.secondRowMin?.value ?? 0,
    furthestSecond: spacing.secondRowMax?.value ?? Infinity,
    second: (spacing.srFirstMax ?? spacing.srMax).value,
    further: spacing.srMax.value,
    inside: spacing.stInside.value,
    outside: spacing.stOutside.value,
  };
}
