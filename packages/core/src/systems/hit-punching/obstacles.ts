import { distance, fromPair, type Point } from '@punchline/geometry';
import type { Millimetres, Position } from '../../design/fields';
import type { BarGrid } from '../../design/schema';
import { hilti } from '../../codes/eurocode/sources';
import { BUILDABLE } from '../../layout/cast-in';
import { barClearance, barGridOf, distanceToBars, gridFrame } from '../../layout/existing-bars';
import type { Layout, Measure } from '../../layout/layout';
import { ruleCheck } from '../../result/checks';
import type { RuleCheck } from '../../result/types';
import { requireWithin } from '../../site/plausibility';
import type { Site } from '../../site/site';

/** How far a hole's centre stays from that of one which was given up. */
export const clearOfAbandoned = (hole: Millimetres): Millimetres => 2 * hole;

function barRule(site: Site, grid: BarGrid, hole: Millimetres, measure: Measurer): RuleCheck[] {
  requireWithin('existingBars.diameter', grid.diameter, [4, 60, 'mm']);
  requireWithin('existingBars.spacingX', grid.spacingX, [30, 2000, 'mm']);
  requireWithin('existingBars.spacingY', grid.spacingY, [30, 2000, 'mm']);
  const frame = gridFrame(grid);
  return ruleCheck(
    {
      rule: 'existingBars',
      limit: 'min',
      allowed: barClearance(grid, hole),
      mendedBy: 'sidestep',
      ...BUILDABLE,
    },
    measure((at) => distanceToBars(grid, frame.toLocal(site.frame.toGlobal(at)))),
  );
}

type Measurer = (valueAt: (at: Point) => number) => Measure[];

/** A hole stays clear of the slab's bars, and of holes that were given up. */
export function obstacleRules(
  site: Site,
  layout: Layout,
  hole: Millimetres,
  abandoned: readonly Position[] = [],
): RuleCheck[] {
  const measure: Measurer = (valueAt) =>
    layout.elements.map((rod) => ({ value: valueAt(rod), elements: [rod.id] }));
  const grid = barGridOf(site.slab, site.support);
  const holes = abandoned.map((at) => site.frame.toLocal(fromPair(at)));
  return [
    ...(grid ? barRule(site, grid, hole, measure) : []),
    ...ruleCheck(
      {
        rule: 'abandonedHole',
        limit: 'min',
        allowed: clearOfAbandoned(hole),
        mendedBy: 'sidestep',
        ...hilti('6.3.4'),
      },
      holes.length > 0 ? measure((rod) => Math.min(...holes.map((at) => distance(at, rod)))) : [],
    ),
  ];
}
