import type { Slab, Support } from '../design/schema';
import type { SupportResult } from '../result/types';
import { type Article, studsOn } from './article';
import { supportItems } from './items';
import { cageLegs, pieceMass } from './measures';
import { DEFAULT_ASSUMPTIONS } from './schema';

export interface TakeOff {
  /** Rods, studs, heads, and the legs of links, cages and S-elements. */
  readonly elements: number;
  /** kg. A DURA head's mass is not published, and is missing from it. */
  readonly steelMass: number;
  readonly drilledMetres: number;
}

function elementsIn(article: Article): number {
  if (article.kind === 'mortar' || article.kind === 'filling-set') return 0;
  return article.kind === 'cage' ? cageLegs(article) : Math.max(1, studsOn(article));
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
    total.elements += amount * elementsIn(article);
    total.steelMass += amount * (pieceMass(article, assumptions) ?? 0);
    if (article.kind === 'rod') total.drilledMetres += (amount * article.embedment) / 1000;
  }
  return total;
}
