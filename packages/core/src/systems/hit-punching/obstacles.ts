import { distance, Frame, fromPair, type Point, toRadians, wrap } from '@punchline/geometry';
import type { Millimetres, Position } from '../../design/fields';
import type { BarGrid, Slab, Support } from '../../design/schema';
import { hilti } from '../../codes/eurocode/sources';
import { BUILDABLE } from '../../layout/cast-in';
import type { Layout, Measure } from '../../layout/layout';
import { ruleCheck } from '../../result/checks';
import type { RuleCheck } from '../../result/types';
import { requireWithin } from '../../site/plausibility';
import type { Site } from '../../site/site';

export const barGridOf = (slab: Pick<Slab, 'existingBars'>, support: Support): BarGrid | undefined =>
  support.existingBars ?? slab.existingBars;

export const gridFrame = ({ at, rotation = 0 }: BarGrid): Frame =>
  new Frame(fromPair(at), toRadians(rotation));

/** How far a hole's centre stays from a bar's axis. */
export const barClearance = (grid: BarGrid, hole: Millimetres): Millimetres => (hole + grid.diameter) / 2;

/** To the axis of the nearest bar. `at` is in the grid's own axes. */
export function distanceToBars({ spacingX, spacingY }: BarGrid, at: Point): Millimetres {
  const toNearest = (place: number, spacing: number): number =>
    Math.abs(wrap(place + spacing / 2, spacing) - spacing / 2);
  return Math.min(toNearest(at.x, spacingX), toNearest(at.y, spacingY));
}

function barRule(site: Site, grid: BarGrid, hole: Millimetres, measure: Measurer): RuleCheck[] {
  requireWithin('existingBars.diameter', grid.diameter, [4, 60, 'mm']);
  requireWithin('existingBars.spacingX', grid.spacingX, [30, 2000, 'mm']);
  requireWithin('existingBars.spacingY', grid.spacingY, [30, 2000, 'mm']);
  const frame = gridFrame(grid);
  return ruleCheck(
    { rule: 'existingBars', limit: 'min', allowed: barClearance(grid, hole), ...BUILDABLE },
    measure((at) => distanceToBars(grid, frame.toLocal(site.frame.toGlobal(at)))),
  );
}

type Measurer = (valueAt: (at: Point) => number) => Measure[];

/** A hole stays clear of the slab's bars, and 2·d0 from a hole that was given up. */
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
      { rule: 'abandonedHole', limit: 'min', allowed: 2 * hole, ...hilti('6.3.4') },
      holes.length > 0 ? measure((rod) => Math.min(...holes.map((at) => distance(at, rod)))) : [],
    ),
  ];
}
