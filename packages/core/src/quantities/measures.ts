import { toRadians } from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import { barArea } from '../layout/bars';
import { RODS } from '../systems/hit-punching/catalogue';
import { type Article, type CageArticle, type RodArticle, studsOn } from './article';
import type { BillAssumptions } from './schema';

/** kg/mm³. */
const STEEL_DENSITY = 7850e-9;

/** Rounds up, but not for floating-point noise: 90 × 1.1 is 99. */
export const roundUp = (value: number): number => Math.max(0, Math.ceil(value - 1e-7));

/** ml of mortar between one rod and its hole. */
export function annulusVolume({ size, hole, embedment }: RodArticle): number {
  return ((barArea(hole) - barArea(RODS[size].diameter)) * embedment) / 1000;
}

export function cageLegs({ area, spacing, legs }: CageArticle): number {
  return roundUp((area * 1e6) / spacing ** 2) * legs;
}

const barMass = (diameter: Millimetres, length: Millimetres): number =>
  barArea(diameter) * length * STEEL_DENSITY;
const sloping = (height: Millimetres, angle: number): Millimetres => height / Math.sin(toRadians(angle));

/** kg of the bars in one piece, without heads, carrier bars or nuts. Undefined where nothing is published. */
export function pieceMass(article: Article, { linkAnchorage }: BillAssumptions): number | undefined {
  switch (article.kind) {
    case 'rod':
      return barMass(RODS[article.size].diameter, article.length);
    case 'rail':
      return studsOn(article) * barMass(article.diameter, sloping(article.height, article.angle));
    case 'link':
      return barMass(article.diameter, article.height + 2 * linkAnchorage * article.diameter);
    case 'cage':
      return cageLegs(article) * barMass(article.diameter, article.height);
    case 's-element':
      return barMass(article.diameter, sloping(article.height, article.angle));
    default:
      return undefined;
  }
}
