import type { Millimetres } from '../design/fields';
import { type Grounds, ruleCheck } from '../result/checks';
import { OWN_CHOICE } from '../result/sources';
import type { RuleCheck, Source } from '../result/types';
import type { Site } from '../site/site';
import type { Layout } from './layout';
import { closeSpacings, edgeDistances } from './measures';

/** For a rule that no code has to state, because nothing else can be built. */
export const BUILDABLE: Source = OWN_CHOICE;

/** Likewise for the room that an element takes, which it may find in another place. */
export const ROOM: Grounds = { mendedBy: 'recount', ...BUILDABLE };

/** Cast-in elements stand in the concrete, not in each other, and reach through the slab's depth. */
export function castInRules(
  site: Site,
  layout: Layout,
  diameter: Millimetres,
  cover: Millimetres,
): RuleCheck[] {
  return [
    ...ruleCheck(
      { rule: 'collision', limit: 'min', allowed: diameter, ...ROOM },
      closeSpacings(layout, diameter),
    ),
    ...ruleCheck(
      { rule: 'edgeDistance', limit: 'min', allowed: site.properties.cover + diameter / 2, ...ROOM },
      edgeDistances(site, layout),
    ),
    ...ruleCheck({ rule: 'anchorageCover', limit: 'max', allowed: site.d / 3, ...BUILDABLE }, cover),
  ];
}
