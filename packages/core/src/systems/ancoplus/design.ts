import { obstacleIn } from '../../automatic/obstacles';
import type { Pattern } from '../../automatic/radial-patterns';
import { rotationRails } from '../../automatic/rail-plans';
import { designRails } from '../../automatic/rail-search';
import type { Span } from '../../automatic/row-chain';
import { stepAbove, stepBelow } from '../../automatic/steps';
import type { Task, Trial } from '../../automatic/task';
import { controlZoneOf } from '../../codes/load-rotation/control';
import type { RotationCode } from '../../codes/load-rotation/method';
import type { Millimetres } from '../../design/fields';
import type { RuleCheck } from '../../result/types';
import { type Proportions, proportionsOf } from '../proportions';
import { starterRails } from '../starter';
import { LARGEST_SPACING, nominalFirstStud } from './rules';
import type { Ancoplus } from './schema';

/** Its distances keep the rules under any load. */
export function ancoplusStarter(proportions: Proportions): Ancoplus {
  const [, first] = nominalFirstStud(proportions.d);
  const spacing = 5 * Math.floor((0.6 * proportions.d) / 5);
  const { rails } = starterRails({ ...proportions, largestSpacing: undefined });
  return {
    system: 'ancoplus',
    diameter: proportions.d < 200 ? 10 : 14,
    rails,
    first,
    spacings: [spacing, spacing],
    avoidOpenings: true,
    trim: true,
  };
}

/** The limits depend on the load, so they are read from a trial. Closer inner studs make more of them active. */
function patternsOf(d: Millimetres, rules: readonly RuleCheck[], least: Millimetres): Pattern[] {
  const allowed = (name: string): Millimetres => rules.find(({ rule }) => rule === name)?.allowed ?? NaN;
  const [nearest, furthest, largest] = [
    stepAbove(allowed('s0Min')),
    stepBelow(allowed('s0Max')),
    stepBelow(allowed('s1Inner')),
  ];
  const further: Span = [least, stepBelow(LARGEST_SPACING * d)];
  const pattern = (first: Millimetres, step: Millimetres): Pattern => ({
    inner: [
      [nearest, first],
      [least, step],
      [least, step],
    ],
    further,
  });
  const closer = [0.5, 0.35].map((share) => pattern(nearest, stepBelow(share * d)));
  return [pattern(furthest, largest), ...(furthest > nearest ? [pattern(nearest, largest)] : []), ...closer];
}

export function designAncoplus(task: Task, code: RotationCode): Trial | undefined {
  const zone = controlZoneOf(task.newSite(), code);
  const { result } = task.try(ancoplusStarter(proportionsOf(task.slab, task.support)));
  if (result.status === 'out-of-scope') task.obstacle = obstacleIn(result, task);
  return designRails(task, (rails) => ({ system: 'ancoplus', ...rails }), {
    ...rotationRails(zone),
    patternsFor: (_, least) => patternsOf(zone.site.d, result.rules, least),
  });
}
