import type { Reinforcement } from '../systems/schema';

/** The layout alone, without what belongs to one place on one site. */
export function withoutSiteData(reinforcement: Reinforcement): Reinforcement {
  const without = <Part extends object>(part: Part, ...names: string[]): Part =>
    Object.fromEntries(Object.entries(part).filter(([name]) => !names.includes(name))) as Part;
  const layout = without(reinforcement, 'asBuilt', 'abandonedHoles');
  if (!('rows' in layout)) return layout;
  return { ...layout, rows: layout.rows.map((row) => without(row, 'moved', 'asBuilt')) };
}

/** Whether it holds measurements from the site, which no other layout can take over. */
export function hasSiteData(reinforcement: Reinforcement | undefined): boolean {
  if (!reinforcement) return false;
  const lists = [
    'asBuilt' in reinforcement ? reinforcement.asBuilt : [],
    'abandonedHoles' in reinforcement ? reinforcement.abandonedHoles : [],
    ...('rows' in reinforcement ? reinforcement.rows.map(({ asBuilt }) => asBuilt) : []),
  ];
  return lists.some((list) => list !== undefined && list.length > 0);
}
