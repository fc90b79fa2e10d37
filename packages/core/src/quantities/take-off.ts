import type { Slab, Support } from '../design/schema';
import type { SupportResult } from '../result/types';
import { supportItems } from './items';
import { specOf } from './kinds';
import { DEFAULT_ASSUMPTIONS } from './schema';
import type { CheckedSupport } from './spec';

export interface TakeOff {
  /** Rods, studs, legs and heads. */
  readonly elements: number;
  /** kg, of the articles whose mass is published: see `isMassIncomplete`. */
  readonly steelMass: number;
  readonly drilledMetres: number;
}

/** What one support's reinforcement amounts to, for ranking layouts. */
export function takeOff(
  slab: Slab,
  support: Support,
  result: SupportResult,
  assumptions = DEFAULT_ASSUMPTIONS,
): TakeOff {
  const total = { elements: 0, steelMass: 0, drilledMetres: 0 };
  for (const { article, amount } of supportItems({ slab, support, result }, assumptions)) {
    const spec = specOf(article);
    total.elements += amount * spec.elements(article);
    total.steelMass += amount * (spec.mass?.(article, assumptions) ?? 0);
    total.drilledMetres += (amount * (spec.hole?.(article).depth ?? 0)) / 1000;
  }
  return total;
}

/** Whether the support has elements that its take-off's mass leaves out. */
export function isMassIncomplete(checked: CheckedSupport): boolean {
  return supportItems(checked, DEFAULT_ASSUMPTIONS)
    .map(({ article }) => specOf(article))
    .some((spec) => !spec.mass && !spec.accessory);
}
