import { type BarGrid, frameOf, gridFrame, type SupportResult } from '@punchline/core';
import { fromPair, type Polygon, type Segment, segment, subtract } from '@punchline/geometry';
import type { DrawnSupport } from './body';
import type { PlanItem } from './item';
import { elementMarks } from './marks';
import { boxIn, clipped, gridLines } from './shapes';

const MOST_BARS = 1000;
/** Pixels between bars, below which they would only darken the plan. */
const FINEST_BARS = 3;

/** A moved element has a line from its even place, and a measured one a ring. */
function placeItems(support: DrawnSupport, result: SupportResult): PlanItem[] {
  const { reinforcement } = support;
  const rows = reinforcement && 'rows' in reinforcement ? reinforcement.rows : [];
  const frame = frameOf(support);
  const moves = rows.flatMap(({ moved = [], asBuilt = [] }, row) =>
    moved.flatMap(({ index, by }): Segment[] => {
      const element = result.elements.find((each) => each.row === row && each.index === index);
      if (!element || asBuilt.some((measured) => measured.index === index)) return [];
      return [segment(frame.toGlobal(subtract(frame.toLocal(element), fromPair(by))), element)];
    }),
  );
  const measured = rows.flatMap(({ asBuilt = [] }) => asBuilt.map(({ at }) => fromPair(at)));
  return [
    { kind: 'line', role: 'moved', path: moves },
    { kind: 'marks', role: 'moved', places: moves.map(({ from }) => from), shape: 'round', diameter: 0 },
    elementMarks('measured', result, measured),
  ];
}

/** Each hole that was given up, in the ring that the check keeps clear around it. */
function holeItems({ reinforcement }: DrawnSupport, result: SupportResult | undefined): PlanItem[] {
  const holes = reinforcement && 'abandonedHoles' in reinforcement ? reinforcement.abandonedHoles : undefined;
  const places = (holes ?? []).map(fromPair);
  const clear = result?.rules.find(({ rule }) => rule === 'abandonedHole')?.allowed ?? 0;
  return [
    { kind: 'marks', role: 'holeClearance', places, shape: 'round', diameter: 2 * clear },
    { kind: 'marks', role: 'hole', places, shape: 'round', diameter: clear / 2 },
  ];
}

/** What was moved, measured and given up on site. */
export function siteItems(support: DrawnSupport, result: SupportResult | undefined): PlanItem[] {
  return [...(result ? placeItems(support, result) : []), ...holeItems(support, result)];
}

/** The bars of an existing slab, as far as they lie in `area` and in the slab. */
export function existingBarsItem(grid: BarGrid, area: Polygon, slab?: Polygon): PlanItem {
  const frame = gridFrame(grid);
  const box = boxIn(frame, area);
  const places = (from: number, to: number, spacing: number): number[] =>
    Array.from(
      { length: Math.min(MOST_BARS, Math.ceil((to - from) / spacing)) },
      (_, index) => (Math.ceil(from / spacing) + index) * spacing,
    );
  const bars = gridLines(
    box,
    places(box.minX, box.maxX, grid.spacingX),
    places(box.minY, box.maxY, grid.spacingY),
  );
  return {
    kind: 'line',
    role: 'existingBars',
    path: clipped(clipped(frame.pathToGlobal(bars), area), slab),
    width: grid.diameter,
    leastScale: FINEST_BARS / Math.min(grid.spacingX, grid.spacingY),
  };
}
