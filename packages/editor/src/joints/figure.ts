import { type JointResult, jointSchema } from '@punchline/core';
import type { JointEntry, Ref, SlabEntry } from '@punchline/document';
import { type Box, boxAround, distanceToCurve, fromPair, type Point, segment } from '@punchline/geometry';

export interface JointFigure {
  readonly entry: JointEntry;
  readonly from: Point;
  readonly to: Point;
  readonly result?: JointResult;
  readonly box: Box;
}

/** Pixels that a box is drawn to each side of the line. */
export const BOX_HALF = 4;

const placedSchema = jointSchema.pick({ from: true, to: true }).loose();

/** An invalid joint is on the plan as long as its ends are known. */
export function jointFigures(
  slab: SlabEntry | undefined,
  results: ReadonlyMap<Ref, JointResult>,
): JointFigure[] {
  return (slab?.joints ?? []).flatMap((entry) => {
    const placed = entry.joint ?? placedSchema.safeParse(entry.fields).data;
    if (!placed) return [];
    const [from, to] = [fromPair(placed.from), fromPair(placed.to)];
    return [{ entry, from, to, result: results.get(entry.ref), box: boxAround([from, to]) }];
  });
}

export function jointAt(joints: readonly JointFigure[], at: Point, reach: number): JointFigure | undefined {
  return joints.findLast(({ from, to }) => distanceToCurve(segment(from, to), at) <= reach);
}
