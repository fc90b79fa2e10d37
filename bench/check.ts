import { checkSlab, type CodeId, type SystemId } from '@punchline/core';
import { columnFloor } from './helpers/column-floor';
import { percentile, timed } from './helpers/statistics';

const METHODS: [CodeId, SystemId][] = [
  ['din-en1992', 'hit-punching'],
  ['sia262-2013', 'dura'],
  ['sia262-2003', 'ancoplus'],
];

function heapMegabytes(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 1e6;
}

/** The median of three checks, each of a fresh copy, and the memory that their results hold. */
function measure(count: number, code: CodeId, system: SystemId): { ms: number; megabytes: number } {
  const floor = columnFloor(count, code, system);
  const runs = [0, 1, 2].map(() => {
    const slab = structuredClone(floor);
    const before = heapMegabytes();
    const [results, ms] = timed(() => checkSlab(slab));
    const megabytes = heapMegabytes() - before;
    if (results.some(({ utilisation }) => utilisation === null))
      throw new Error('A support was not checked.');
    return { ms, megabytes };
  });
  return {
    ms: percentile(
      runs.map(({ ms }) => ms),
      0.5,
    ),
    megabytes: percentile(
      runs.map(({ megabytes }) => megabytes),
      0.5,
    ),
  };
}

export async function run(): Promise<void> {
  const rows = METHODS.map(([code, system]) => {
    const [small, large] = [measure(1000, code, system), measure(10_000, code, system)];
    return {
      code,
      system,
      '1,000: ms': Math.round(small.ms),
      '1,000: MB': Math.round(small.megabytes),
      '10,000: × time': Number((large.ms / small.ms).toFixed(1)),
      '10,000: × memory': Number((large.megabytes / small.megabytes).toFixed(1)),
    };
  });
  console.table(rows);
}
