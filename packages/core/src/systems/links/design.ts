import { EurocodeNeeds } from '../../automatic/eurocode-needs';
import { bestOfSizes, type RowSize, sensibleDiameter } from '../../automatic/eurocode-sizes';
import type { Clearances } from '../../automatic/row-fitter';
import { diametersUpTo } from '../../automatic/sizes';
import type { Task, Trial } from '../../automatic/task';
import type { Annex } from '../../codes/eurocode/annex';
import type { Site } from '../../site/site';
import type { Links } from './schema';
import { linkSteel } from './steel';

/** Links leave the aggregate room to pass between them. */
export function linkClearances({ properties }: Site, diameter: number): Clearances {
  return { spacing: diameter + Math.max(properties.dg, 20), edge: properties.cover + diameter / 2 };
}

export function designLinks(task: Task, annex: Annex): Trial | undefined {
  const needs = new EurocodeNeeds(task, annex);
  const { site } = needs.perimeters;
  const largest = Math.min(sensibleDiameter(site.d), (annex.largestLinkDiameter?.value ?? Infinity) * site.d);
  const sizes = diametersUpTo(largest, task).map((diameter): RowSize => {
    const links: Links = { system: 'links', diameter, rows: [] };
    return {
      withRows: (rows) => ({ ...links, rows }),
      steel: () => linkSteel(links, site),
      clear: linkClearances(site, diameter),
    };
  });
  return bestOfSizes(task, needs, sizes);
}
