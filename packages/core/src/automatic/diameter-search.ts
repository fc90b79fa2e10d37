import type { Millimetres } from '../design/fields';
import type { Reinforcement } from '../systems/schema';
import type { Found } from './feedback-search';
import { isUsable, type Pattern, pinned } from './radial-patterns';
import { diametersUpTo } from './sizes';
import type { Task } from './task';

/** How a system's layouts of one diameter are found. */
export interface PatternSearch {
  patternsFor(diameter: Millimetres): Pattern[];
  leastReach(diameter: Millimetres, pattern: Pattern): Millimetres | undefined;
  bestOf(diameter: Millimetres, patterns: Pattern[], reach: Millimetres, most: number): Found | undefined;
}

/** The fewest elements, then the thinnest bars. */
export function bestOfDiameters(task: Task, largest: Millimetres, search: PatternSearch): Found | undefined {
  let best: Found | undefined;
  let reach: Millimetres | undefined;
  for (const diameter of diametersUpTo(largest, task)) {
    const thinner = best && task.try({ ...best.reinforcement, diameter } as Reinforcement);
    if (best && thinner && task.accepts(thinner.result)) {
      best = { ...best, ...thinner };
      continue;
    }
    const patterns = search
      .patternsFor(diameter)
      .map((pattern) => pinned(pattern, task.options.spacing))
      .filter(isUsable);
    const [usual] = patterns;
    if (!usual) continue;
    reach ??= search.leastReach(diameter, usual);
    if (reach === undefined) return undefined;
    const found = search.bestOf(diameter, patterns, reach, best?.cost ?? Infinity);
    // Thinner bars are needed in greater numbers, unless the thicker ones did not fit.
    if (best && !found) break;
    best = found ?? best;
  }
  return best;
}
