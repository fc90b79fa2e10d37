import type { Annex } from '../codes/eurocode/annex';
import { type ControlZone, controlZoneOf } from '../codes/load-rotation/control';
import type { RotationCode } from '../codes/load-rotation/method';
import { codeOf } from '../codes/registry';
import type { Site } from '../site/site';

const rulesAt = (site: Site): unknown => codeOf(site.slab.code).rulesAt(site);

/** Of a site under EN 1992. */
export const annexOf = (site: Site): Annex => rulesAt(site) as Annex;

/** Of a site under a load–rotation code. */
export const rotationZoneOf = (site: Site): ControlZone => controlZoneOf(site, rulesAt(site) as RotationCode);
