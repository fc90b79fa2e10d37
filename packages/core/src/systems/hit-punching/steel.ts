import { hilti } from '../../codes/eurocode/sources';
import type { EurocodeSteel } from '../../codes/eurocode/steel';
import { closeSpacings, edgeDistances } from '../../layout/measures';
import { placeRows } from '../../layout/rows';
import { noticesWhere } from '../../messages/message';
import { ruleCheck } from '../../result/checks';
import { stepWriter } from '../../result/trace';
import type { Site } from '../../site/site';
import { rodRules } from './approval';
import {
  edgeDistanceTerms,
  embedment,
  LARGEST_THICKNESS,
  ROD_YIELD_STRENGTH,
  rodFactors,
  RODS,
} from './catalogue';
import { obstacleRules } from './obstacles';
import type { HitPunching } from './schema';

export function rodSteel({ size, drilling, rows, abandonedHoles }: HitPunching, site: Site): EurocodeSteel {
  const { d, properties } = site;
  const rod = RODS[size];
  const lsw = embedment(size, properties.h);
  const { base, drift } = edgeDistanceTerms(size, drilling);
  const leastEdgeDistance = base + drift * lsw;
  const factors = rodFactors(size, d);
  return {
    area: rod.area,
    fywd: () => ROD_YIELD_STRENGTH,
    amend: (annex) => rodRules(factors, annex),
    leastRowSpacing: { value: rod.leastSpacing, source: hilti('Table 10') },
    width: rod.hole,
    profile: { kind: 'rod', diameter: rod.diameter, from: 0, to: lsw },
    values: { lsw },
    notices: noticesWhere({ rodConcreteGrade: properties.fck < 20 || properties.fck > 50 }),
    place: (perimeters) => placeRows(perimeters, rows),
    rules: (layout) => [
      ...ruleCheck(
        { rule: 'sMin', limit: 'min', allowed: rod.leastSpacing, ...hilti('Table 10') },
        closeSpacings(layout, rod.leastSpacing),
      ),
      ...ruleCheck(
        {
          rule: 'edgeDistance',
          limit: 'min',
          allowed: leastEdgeDistance,
          mendedBy: 'move',
          ...hilti('Table 12'),
        },
        edgeDistances(site, layout),
      ),
      ...ruleCheck({ rule: 'leastDepth', limit: 'min', allowed: rod.leastDepth, ...hilti('Table 9') }, d),
      ...ruleCheck(
        { rule: 'largestThickness', limit: 'max', allowed: LARGEST_THICKNESS, ...hilti('Table 9') },
        properties.h,
      ),
      ...obstacleRules(site, layout, rod.hole, abandonedHoles),
    ],
    explain(trace) {
      const step = stepWriter(trace);
      step('Asw', rod.area, 'A_{sw}', 'mm²', undefined, hilti('Table 8'));
      step('fywd', ROD_YIELD_STRENGTH, 'f_{ywd}', 'MPa', undefined, hilti('Table 8'));
      step('kPi', factors.kPi, 'k_{pi}', '', undefined, hilti('Table 7'));
      step('kD', factors.kD, 'k_d', '', undefined, hilti('Table 7'));
      step('cRes', rod.residualCover, 'c_{res}', 'mm', undefined, hilti('Table 9'));
      step('lsw', lsw, 'l_{sw}', 'mm', '[h] - [cRes]', hilti('Table 9'));
      step('cMin', leastEdgeDistance, 'c_{min}', 'mm', `${base} + ${drift} \\cdot [lsw]`, hilti('Table 12'));
    },
  };
}
