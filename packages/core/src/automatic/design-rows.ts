import { slabRules } from '../codes/eurocode/detailing';
import { amendedBy } from '../codes/eurocode/steel';
import { EUROCODE } from '../codes/eurocode/family';
import { codeOf } from '../codes/registry';
import type { Row } from '../layout/schema';
import { message } from '../messages/message';
import type { Site } from '../site/site';
import { edgeDistanceTerms, embedment, RODS } from '../systems/hit-punching/catalogue';
import { ROD_SIZES } from '../systems/hit-punching/schema';
import { steelSource } from '../systems/registry';
import type { Reinforcement } from '../systems/schema';
import { EurocodeNeeds } from './eurocode-needs';
import { countOf, RowSearch } from './eurocode-rows';
import { brokenRule, exceeded, obstacleIn } from './obstacles';
import { type Clearances, RowFitter } from './row-fitter';
import { diametersFor } from './sizes';
import type { Task, Trial } from './task';

interface Size {
  readonly withRows: (rows: Row[]) => Reinforcement;
  readonly clear: Clearances;
}

function rodSizes({ options, slack }: Task, { properties }: Site): Size[] {
  const { steel = '8.8', drilling = 'hammer-guided' } = options;
  return (options.size ? [options.size] : ROD_SIZES.toReversed()).map((size) => {
    const { base, drift } = edgeDistanceTerms(size, drilling);
    return {
      withRows: (rows) => ({ system: 'hit-punching', size, steel, drilling, rows }),
      clear: {
        spacing: RODS[size].leastSpacing + slack,
        edge: base + drift * embedment(size, properties.h) + slack / 2,
      },
    };
  });
}

/** Links leave the aggregate room to pass between them. */
export function linkClearances({ properties }: Site, diameter: number): Clearances {
  return { spacing: diameter + Math.max(properties.dg, 20), edge: properties.cover + diameter / 2 };
}

function linkSizes(task: Task, site: Site): Size[] {
  return diametersFor(task, site).map((diameter) => ({
    withRows: (rows) => ({ system: 'links', diameter, rows }),
    clear: linkClearances(site, diameter),
  }));
}

/** Rods or links under EN 1992. Sizes come thickest first, so among equal counts the lightest stays. */
export function designEurocodeRows(task: Task): Trial | undefined {
  const needs = new EurocodeNeeds(task);
  const { site } = needs.perimeters;
  const { system } = task.options;
  const fitter = new RowFitter(needs.perimeters);
  const reach = needs.leastReach();
  let best: (Trial & { count: number }) | undefined;
  for (const { withRows, clear } of system === 'links' ? linkSizes(task, site) : rodSizes(task, site)) {
    const steel = steelSource(codeOf(task.slab.code), withRows([]))(EUROCODE, site, needs.annex);
    if (!steel) continue;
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
    const rows = new RowSearch(task, needs, fitter, steel, clear).best(reach, best?.count ?? Infinity);
    const trial = rows && task.try(withRows(rows));
    if (trial && task.accepts(trial.result)) best = { ...trial, count: countOf(rows) };
    else task.obstacle = trial && obstacleIn(trial.result, task);
  }
  return best;
}
