import type { Slab } from '@punchline/core';
import { measureLatency } from './collaboration/latency';
import { measureMemory } from './collaboration/memory';
import { measureOpening } from './collaboration/opening';
import { onStage } from './collaboration/stage';
import { columnFloor } from './helpers/column-floor';

const LOAD_CASES = 3;

/** Every support has stud rails. */
function floorOf(count: number): Slab {
  const slab = columnFloor(count, 'en1992-2004', 'studs');
  const supports = slab.supports?.map((support) => ({
    ...support,
    loads: support.loads.slice(0, LOAD_CASES),
  }));
  return { ...slab, supports };
}

export async function run(): Promise<void> {
  await onStage((stage) => measureLatency(stage, floorOf(100)));
  await onStage((stage) => measureOpening(stage, floorOf(2000)));
  await onStage((stage) => measureMemory(stage, floorOf(100)));
}
