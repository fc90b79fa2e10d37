import type { Annex } from '../codes/eurocode/annex';
import { controlDistance } from '../codes/eurocode/formulas';
import { spacingLimits } from '../codes/eurocode/spacing';
import type { ControlZone } from '../codes/load-rotation/control';
import { designYieldStrength } from '../codes/term';
import { barArea } from '../layout/bars';
import { EurocodeNeeds } from './eurocode-needs';
import { sensibleDiameter } from './eurocode-sizes';
import { bandPatterns, eurocodePattern } from './radial-patterns';
import type { RailPlan } from './rail-search';
import type { Task } from './task';

/** Studs of the slab's steel, under an annex as their approval amends it. */
export function eurocodeRails(task: Task, annex: Annex): RailPlan {
  const { perimeters } = new EurocodeNeeds(task, annex);
  const { site } = perimeters;
  const fywd = designYieldStrength(site.properties.fyk, annex.factors).value;
  const areaPerSpacing = annex.leastElementArea(site, fywd, 1).value;
  const limits = spacingLimits(perimeters, annex);
  return {
    perimeters,
    control: controlDistance(site.d),
    nearestFirst: limits.first[0] * site.d,
    innerGap: limits.inside * site.d,
    largestDiameter: sensibleDiameter(site.d),
    patternsFor: (diameter, least) => [
      eurocodePattern(site.d, limits, least, barArea(diameter) / areaPerSpacing),
    ],
  };
}

/** Studs under a load–rotation code. */
export function rotationRails(zone: ControlZone): RailPlan {
  const { site, control, parameters } = zone;
  return {
    perimeters: control.perimeters,
    control: site.d / 2,
    // A little nearer than these codes allow, which errs towards trying rails all round.
    nearestFirst: (site.isFoundation ? 0.2 : 0.3) * site.d,
    innerGap: parameters.detailing.innerGap * site.d,
    largestDiameter: parameters.detailing.largestDiameter(site.d),
    patternsFor: (_, least) => bandPatterns(zone, least),
  };
}
