import { type CodeId, designSupport, groupIntoTypes, type SystemId, withProposal } from '@punchline/core';
import { columnFloor } from './helpers/column-floor';
import { percentile, timed } from './helpers/statistics';

const SUPPORTS = 200;
const METHODS: [CodeId, SystemId][] = [
  ['din-en1992', 'hit-punching'],
  ['en1992-2004', 'links'],
  ['en1992-2004', 'studs'],
  ['sia262-2013', 'links'],
  ['sia262-2013', 'studs'],
  ['sia262-2013', 'dura'],
  ['sia262-2003', 'ancoplus'],
];

export async function run(): Promise<void> {
  const rows = METHODS.map(([code, system]) => {
    const slab = columnFloor(SUPPORTS, code);
    const runs = (slab.supports ?? []).map((support) => {
      const [proposal, time] = timed(() => designSupport(slab, support, { system }));
      return { support: withProposal(support, proposal), designed: proposal.outcome === 'designed', time };
    });
    const times = runs.map(({ time }) => time);
    const supports = runs.map(({ support }) => support);
    const [, grouping] = timed(() =>
      groupIntoTypes(
        { ...slab, supports },
        supports.map(({ id }) => id),
        6,
      ),
    );
    return {
      code,
      system,
      [`designed of ${SUPPORTS}`]: runs.filter(({ designed }) => designed).length,
      'median ms': Number(percentile(times, 0.5).toFixed(1)),
      'p95 ms': Number(percentile(times, 0.95).toFixed(1)),
      'into 6 types, s': Number((grouping / 1000).toFixed(1)),
    };
  });
  console.table(rows);
}
