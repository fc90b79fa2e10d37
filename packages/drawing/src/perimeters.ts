import { distanceFromFace, type PlanLine, type Support, supportOutline } from '@punchline/core';
import { flatten, nearestFraction, pathLength, pointOn, stationAt } from '@punchline/geometry';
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

/** The least distance from the column's own face, and whether the line keeps it for a good part of its length. */
export function distanceOf(
  { path }: PlanLine,
  { at, shape }: Support,
): { distance: number; isKept: boolean } {
  const length = pathLength(path);
  const places = Array.from(
    { length: SAMPLES },
    (_, index) => stationAt(path, (length * (index + 0.5)) / SAMPLES).at,
  );
  const distances = places.map((place) => distanceFromFace({ at, shape }, place));
  const nearest = flatten(supportOutline({ at, shape }), Math.PI / 2).flatMap((corner) =>
    path.map((curve) => distanceFromFace({ at, shape }, pointOn(curve, nearestFraction(curve, corner)))),
  );
  const distance = Math.min(...distances, ...nearest);
  return { distance, isKept: distances.filter((other) => other < distance + 0.5).length >= SAMPLES / 4 };
}
