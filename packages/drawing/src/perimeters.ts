import { distanceFromFace, type PlanLine, type Support, supportOutline } from '@punchline/core';
import { flatten, nearestFraction, type Path, pathLength, pointOn, stationAt } from '@punchline/geometry';

export const isPerimeter = ({ kind, path }: PlanLine): boolean =>
  (kind === 'control' || kind === 'outer') && path.length > 0;

const SAMPLES = 40;

interface Gap {
  readonly distance: number;
  /** The line keeps that distance for a good part of its length. */
  readonly isKept: boolean;
}

function gapTo(support: Pick<Support, 'at' | 'shape' | 'head'>, path: Path): Gap {
  const length = pathLength(path);
  const distances = Array.from({ length: SAMPLES }, (_, index) =>
    distanceFromFace(support, stationAt(path, (length * (index + 0.5)) / SAMPLES).at),
  );
  const nearest = flatten(supportOutline(support), Math.PI / 2).flatMap((corner) =>
    path.map((curve) => distanceFromFace(support, pointOn(curve, nearestFraction(curve, corner)))),
  );
  const distance = [...distances, ...nearest].reduce((a, b) => Math.min(a, b));
  return { distance, isKept: distances.filter((other) => other < distance + 0.5).length >= SAMPLES / 4 };
}

/** From the column's own face. For a line that follows its head, that is along an axis, as the rows are set out. */
export function distanceOf({ path }: PlanLine, { at, shape, head }: Support): Gap {
  const fromColumn = gapTo({ at, shape }, path);
  if (fromColumn.isKept || !head) return fromColumn;
  // Around a large head only the corners count, and they are farther from the column than the sides.
  const { distance, isKept } = gapTo({ at, shape, head }, path);
  return isKept ? { distance: head.projection + distance, isKept } : fromColumn;
}
