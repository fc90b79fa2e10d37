import { isEurocode } from '../codes/registry';
import { SIA_262_2013 } from '../codes/sia262-2013/parameters';
import type { Millimetres } from '../design/fields';
import type { Site } from '../site/site';
import { ANCOPLUS_DIAMETERS } from '../systems/ancoplus/schema';
import type { SystemId } from '../systems/schema';
import { annexOf } from './code-rules';
import type { Task } from './task';

/** The usual reinforcing bars. */
export const BAR_DIAMETERS = [6, 8, 10, 12, 14, 16, 20, 25] as const;

/** The diameters that automatic design chooses from. */
export function diametersOf(system: SystemId): readonly Millimetres[] {
  if (system === 'hit-punching') return [];
  if (system === 'ancoplus') return ANCOPLUS_DIAMETERS;
  if (system === 'studs') return BAR_DIAMETERS.filter((diameter) => diameter >= 10);
  return system === 'dura'
    ? BAR_DIAMETERS.filter((diameter) => diameter >= 8 && diameter <= 16)
    : BAR_DIAMETERS;
}

/** Thickest first. EN 1992 has no largest diameter; the Swiss one keeps its proposals sensible too. */
export function diametersFor({ options: { system, diameter } }: Task, site: Site): Millimetres[] {
  if (diameter !== undefined) return [diameter];
  const { d, slab } = site;
  const ofLinks = isEurocode(slab) && system === 'links' ? annexOf(site).largestLinkDiameter : undefined;
  const largest = Math.min(SIA_262_2013.detailing.largestDiameter(d), (ofLinks?.value ?? Infinity) * d);
  return diametersOf(system)
    .filter((candidate, place) => candidate <= largest || place === 0)
    .reverse();
}
