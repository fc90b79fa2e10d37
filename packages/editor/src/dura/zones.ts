import { type Dura, frameOf, type PlanLine } from '@punchline/core';
import { type Box, boxAround, flatten } from '@punchline/geometry';
import type { SupportFigure } from '../scene';

export function duraOf({ entry }: SupportFigure): Dura | undefined {
  const reinforcement = entry.support?.reinforcement;
  return reinforcement?.system === 'dura' ? reinforcement : undefined;
}

/** The rectangle of the cages or the head as far as it lies in the slab, in the support's own axes. */
export function zoneBox({ placed, result }: SupportFigure, part: PlanLine['part']): Box | undefined {
  const frame = frameOf(placed);
  const path = result?.lines.find((line) => line.kind === 'zone' && line.part === part)?.path ?? [];
  const points = path.flatMap((curve) => flatten([curve])).map((at) => frame.toLocal(at));
  return points.length > 0 ? boxAround(points) : undefined;
}
