import { perimeterLines, shadowLines } from '../../site/plan-lines';
import type { Site } from '../../site/site';
import { systemOf } from '../../systems/registry';
import type { Assessment } from '../code';
import type { Annex } from './annexes';
import { detailingRules, tangentialRules } from './detailing';
import { explainConcrete } from './explain-concrete';
import { explainSteel } from './explain-steel';
import { perimetersOf } from './geometry';
import { evaluateLoad } from './load-case';
import { loadNotices, supportNotices } from './notices';
import { ReinforcedZone } from './reinforced';
import { PlainSlab } from './section';

/** EN 1992-1-1:2004+A1, section 6.4. */
export function assessEurocode(site: Site, annex: Annex): Assessment {
  const { d, support, isFoundation } = site;
  const perimeters = perimetersOf(site, annex);
  const slab = new PlainSlab(perimeters, annex);
  const steel =
    support.reinforcement && systemOf(support.reinforcement.system).eurocode?.(support.reinforcement, site);
  const zone = steel && new ReinforcedZone(perimeters, steel);
  // A foundation's control perimeter depends on the load, and with it the rows that lie inside.
  const fixedTangential = zone && !isFoundation ? tangentialRules(zone.layout, d, 2 * d) : [];

  return {
    area: perimeters.area,
    elements: zone?.layout.elements,
    profile: zone && { distances: zone.layout.rows.map(({ distance }) => distance), ...zone.steel.profile },
    rules: zone && [...detailingRules(perimeters, zone.layout, zone.steel), ...fixedTangential],
    notices: [...supportNotices(slab, steel), ...(zone?.layout.notices ?? [])],
    lines: zone?.layout.lines,
    checkLoad(load, trace) {
      const loadCase = evaluateLoad(slab, zone, load);
      const { reported, critical, checks, values, plainSuffices } = loadCase;
      if (trace) {
        explainConcrete(trace, slab, loadCase);
        if (zone) explainSteel(trace, slab, zone, loadCase);
      }
      const control = Math.max(reported.perimeter.distance, critical.perimeter.distance);
      const outer = zone?.outer;
      return {
        checks,
        values,
        rules: zone && isFoundation ? tangentialRules(zone.layout, d, control) : [],
        notices: loadNotices(slab, loadCase),
        lines: [
          ...perimeterLines('control', reported.perimeter, isFoundation ? 'u_{crit}' : 'u_1'),
          ...(outer ? perimeterLines('outer', outer, 'u_{out}') : []),
          ...shadowLines(perimeters, outer ?? reported.perimeter),
        ],
        position: reported.perimeter.position,
        reach: Math.max(control, outer && !plainSuffices ? outer.distance : 0),
      };
    },
  };
}
