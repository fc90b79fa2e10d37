import { distanceFromFace, type PlanLine, type Support, supportOutline } from '@punchline/core';
import { flatten, nearestFraction, type Path, pathLength, pointOn, stationAt } from '@punchline/geometry';
import { INK, type Style } from './svg';

export const LINE_STYLES: Readonly<Record<PlanLine['kind'], Style>> = {
  control: { stroke: INK.control, width: 1.3 },
  outer: { stroke: INK.outer, width: 1.3, dash: '7 3' },
  ineffective: { stroke: INK.faint, width: 1, dash: '1.5 2.5' },
  shadow: { stroke: INK.faint, width: 0.6, dash: '5 3' },
  row: { stroke: INK.faint, width: 0.4 },
  rail: { stroke: INK.steel, width: 1 },
  zone: { stroke: INK.steel, width: 1.2 },
};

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

/** The least distance from the column's own face, also for a line that follows its head. */
export function distanceOf({ path }: PlanLine, { at, shape, head }: Support): Gap {
  const fromColumn = gapTo({ at, shape }, path);
  if (fromColumn.isKept || !head) return fromColumn;
  return { ...fromColumn, isKept: gapTo({ at, shape, head }, path).isKept };
}
