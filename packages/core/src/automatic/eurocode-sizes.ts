import { slabRules } from '../codes/eurocode/detailing';
import { amendedBy, type EurocodeSteel } from '../codes/eurocode/steel';
import { SIA_262_2013 } from '../codes/sia262-2013/parameters';
import type { Millimetres } from '../design/fields';
import type { Row } from '../layout/schema';
import { message } from '../messages/message';
import type { Reinforcement } from '../systems/schema';
import type { EurocodeNeeds } from './eurocode-needs';
import { countOf, RowSearch } from './eurocode-rows';
import { brokenRule, exceeded, obstacleIn } from './obstacles';
import { type Clearances, RowFitter } from './row-fitter';
import type { Task, Trial } from './task';

/** One size of a system that stands in rows. */
export interface RowSize {
  withRows(rows: Row[]): Reinforcement;
  steel(): EurocodeSteel;
  readonly clear: Clearances;
}

/** EN 1992 has no largest diameter. The Swiss one keeps its proposals sensible too. */
export const sensibleDiameter = (d: Millimetres): Millimetres => SIA_262_2013.detailing.largestDiameter(d);

/** The rows with the fewest elements under EN 1992. Sizes come thickest first, so among equal counts the lightest stays. */
export function bestOfSizes(task: Task, needs: EurocodeNeeds, sizes: readonly RowSize[]): Trial | undefined {
  const fitter = new RowFitter(needs.perimeters);
  const reach = needs.leastReach();
  let best: (Trial & { count: number }) | undefined;
  for (const size of sizes) {
    const steel = size.steel();
    const unfit = [
      ...slabRules(needs.perimeters, steel, amendedBy(steel, needs.annex)),
      ...steel.rules({ rows: [], elements: [], lines: [] }),
    ].find(({ holds }) => !holds);
    const strut = needs.crushedStrut(steel);
    if (unfit || strut || reach === undefined) {
      task.obstacle = unfit
        ? brokenRule(unfit)
        : strut
          ? exceeded(strut, task)
          : message('automatic.reason.noReach');
      continue;
    }
    const rows = new RowSearch(task, needs, fitter, steel, size.clear).best(reach, best?.count ?? Infinity);
    const trial = rows && task.try(size.withRows(rows));
    if (trial && task.accepts(trial.result)) best = { ...trial, count: countOf(rows) };
    else task.obstacle = trial && obstacleIn(trial.result, task);
  }
  return best;
}
