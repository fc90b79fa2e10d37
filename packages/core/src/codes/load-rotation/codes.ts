import type { Site } from '../../site/site';
import { systemOf } from '../../systems/registry';
import type { Assessment } from '../code';
import { sia2003Code } from '../sia262-2003/code';
import { assessByRotation } from './assess';
import { controlZoneOf } from './control';
import type { CrackCode } from './method';

/** SIA 262:2013 or the Model Code, with the support's reinforcement. */
export function assessByCrack(site: Site, code: CrackCode): Assessment {
  const { reinforcement: input } = site.support;
  const zone = controlZoneOf(site);
  return assessByRotation(zone, code, input && systemOf(input.system).criticalCrack?.(input, zone, code));
}

export function assessSia2003(site: Site): Assessment {
  const { reinforcement: input } = site.support;
  const [code, zone] = [sia2003Code(site), controlZoneOf(site)];
  return assessByRotation(zone, code, input && systemOf(input.system).sia2003?.(input, zone, code));
}
