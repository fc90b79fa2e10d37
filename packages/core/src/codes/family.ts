import type { Site } from '../site/site';

/**
 * Codes that ask the same of a reinforcement system, so that one method of the system serves them all. They tell it
 * the `Place` and their `Rules`, and it answers with its `Steel`.
 */
export class Family<Place, Rules, Steel> {
  /** Only ties the three types to the family. */
  declare private readonly asks: (place: Place, rules: Rules) => Steel;

  constructor(readonly name: string) {}
}

/** How a code asks for the support's reinforcement, of which it knows nothing else. Nothing: the slab is bare. */
export type SteelSource = <Place, Rules, Steel>(
  family: Family<Place, Rules, Steel>,
  place: Place,
  rules: Rules,
) => Steel | undefined;

/** A code's family, and the rules by which it differs from the others in it. */
export interface Membership {
  readonly family: object;
  rulesAt(site: Site): unknown;
}

export function memberOf<Place, Rules, Steel>(
  family: Family<Place, Rules, Steel>,
  rulesAt: (site: Site) => Rules,
): Membership {
  return { family, rulesAt };
}
