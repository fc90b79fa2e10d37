import { isEurocode } from '../codes/registry';
import type { Slab, Support } from '../design/schema';
import { type Message, message, OutOfScope } from '../messages/message';
import type { SupportResult } from '../result/types';
import { RODS } from '../systems/hit-punching/catalogue';
import { barClearance, barGridOf } from '../systems/hit-punching/obstacles';
import type { Reinforcement } from '../systems/schema';
import { clearOfBars } from './avoid-bars';
import { designBandLinks } from './design-band-links';
import { designDura } from './design-dura';
import { designRails } from './design-rails';
import { designEurocodeRows } from './design-rows';
import { obstacleIn } from './obstacles';
import { type DesignOptions, Task, type Trial } from './task';

/** Multiples of a rod's clearance from a bar, by which the spacing limits are narrowed in turn. */
const SLACKS = [0, 1, 2, 3];

function searchFor(task: Task): Trial | undefined {
  const { system } = task.options;
  if (system === 'dura') return designDura(task);
  if (system === 'studs' || system === 'ancoplus') return designRails(task);
  return isEurocode(task.slab) ? designEurocodeRows(task) : designBandLinks(task);
}

/** Searching under every load is slow, so it starts with two and adds each load that a layout then fails under. */
function searchUnderFewLoads(whole: Task, plain: SupportResult): Trial | undefined {
  const { slab, support, options, slack } = whole;
  const { loads } = support;
  // The soil relief of every load is a share of the largest one's.
  const largest = loads.reduce((most, load, index) => (load.V > (loads[most]?.V ?? 0) ? index : most), 0);
  let active = new Set([plain.governingLoad ?? 0, largest]);
  for (;;) {
    const task = new Task(
      slab,
      { ...support, loads: loads.filter((_, index) => active.has(index)) },
      options,
      slack,
    );
    const found = searchFor(task);
    whole.obstacle = task.obstacle;
    if (!found || active.size === loads.length) return found;
    const trial = whole.try(found.reinforcement);
    if (whole.accepts(trial.result)) return trial;
    const governing = trial.result.governingLoad ?? largest;
    active = active.has(governing) ? new Set(loads.keys()) : active.add(governing);
  }
}

/** The best layout for a support whose concrete alone, `plain`, does not do. Otherwise why there is none. */
export function search(
  slab: Slab,
  support: Support,
  options: DesignOptions,
  plain: SupportResult,
): Reinforcement | Message {
  const grid = options.system === 'hit-punching' ? barGridOf(slab, support) : undefined;
  const [open, free] = grid
    ? [
        { ...slab, existingBars: undefined },
        { ...support, existingBars: undefined },
      ]
    : [slab, support];
  let obstacle: Message | undefined;
  try {
    for (const slack of grid ? SLACKS : [0]) {
      const task = new Task(open, free, options, grid ? slack * barClearance(grid, RODS.M16.hole) : 0);
      const found = searchUnderFewLoads(task, plain);
      if (!found) return obstacle ?? task.obstacle ?? message('automatic.reason.noLayout');
      if (!grid) return found.reinforcement;
      const onSite = new Task(slab, support, options);
      const { reinforcement, result } = onSite.try(clearOfBars(slab, support, found.reinforcement));
      if (onSite.accepts(result)) return reinforcement;
      obstacle = obstacleIn(result, onSite);
    }
  } catch (error) {
    if (!(error instanceof OutOfScope)) throw error;
    return error.reason;
  }
  return obstacle ?? message('automatic.reason.noLayout');
}
