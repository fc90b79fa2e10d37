import type { JointResult } from '@punchline/core';
import {
  advance,
  between,
  type Point,
  segment,
  subtract,
  turnLeft,
  turnRight,
  unit,
} from '@punchline/geometry';
import type { PlanItem } from './item';
import { strip } from './shapes';

interface Ends {
  readonly from: Point;
  readonly to: Point;
}

/** Away from the joint's name, which stands above it, or to the left of a steep one. */
export function boxLabelSide({ from, to }: Ends): Point {
  const along = unit(subtract(to, from));
  const isSteep = Math.abs(along.y) > Math.abs(along.x);
  return (isSteep ? along.y : along.x) > 0 ? turnRight(along) : turnLeft(along);
}

function boxItems(
  { from, to, length }: JointResult['boxes'][number],
  result: JointResult,
  half: number,
): PlanItem[] {
  const corners = strip(from, to, half);
  const across = turnLeft(unit(subtract(to, from)));
  const spacing = result.section?.barSpacing ?? Infinity;
  const bars = Array.from({ length: spacing >= 1.25 * half ? length / spacing : 0 }, (_, index) => {
    const at = between(from, to, ((index + 0.5) * spacing) / length);
    return segment(advance(at, across, -2.5 * half), advance(at, across, 2.5 * half));
  });
  const side = boxLabelSide({ from, to });
  const beside = advance(between(from, to, 0.5), side, (5 + 2.5 * Math.abs(side.x)) * half);
  // A CAD program draws a band solid, so only a gap tells one box from the next.
  const band = { from: between(from, to, 0.02), to: between(from, to, 0.98), width: 2 * half };
  return [
    { kind: 'line', role: 'jointBars', path: bars },
    { kind: 'area', role: 'box', corners, form: { type: 'band', ...band } },
    ...(result.status === 'fail' ? [{ kind: 'area', role: 'failingBox', corners } as const] : []),
    { kind: 'text', role: 'boxLength', at: beside, text: String(length), leastScale: 70 / length },
  ];
}

/**
 * A joint's line, which shows where no box fills it. The data sheet has neither a box's depth nor its bars' length, so
 * the boxes are drawn `half` mm to each side.
 */
export function jointItems({ from, to }: Ends, result?: JointResult, half = 0): PlanItem[] {
  return [
    { kind: 'line', role: 'joint', path: [segment(from, to)] },
    ...(result?.boxes.flatMap((box) => boxItems(box, result, half)) ?? []),
  ];
}
