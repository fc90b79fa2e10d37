import {
  advance,
  angleOf,
  between,
  cross,
  direction,
  distance,
  dot,
  FULL_TURN,
  type Point,
  subtract,
  TOLERANCE,
  turnRight,
  unit,
  wrap,
} from './point';

export interface Segment {
  readonly kind: 'segment';
  readonly from: Point;
  readonly to: Point;
}

/** Runs counter-clockwise from the angle `start`, in radians. */
export interface Arc {
  readonly kind: 'arc';
  readonly centre: Point;
  readonly radius: number;
  readonly start: number;
  readonly sweep: number;
}

export type Curve = Segment | Arc;

export const segment = (from: Point, to: Point): Segment => ({ kind: 'segment', from, to });

export function arc(centre: Point, radius: number, start: number, sweep: number): Arc {
  return { kind: 'arc', centre, radius, start, sweep };
}

export function curveLength(curve: Curve): number {
  return curve.kind === 'segment' ? distance(curve.from, curve.to) : curve.radius * curve.sweep;
}

export function pointOn(curve: Curve, fraction: number): Point {
  if (curve.kind === 'segment') return between(curve.from, curve.to, fraction);
  return advance(curve.centre, direction(curve.start + curve.sweep * fraction), curve.radius);
}

/** The unit normal on the right-hand side, which is outwards on a counter-clockwise line. */
export function normalOn(curve: Curve, fraction: number): Point {
  if (curve.kind === 'segment') return turnRight(unit(subtract(curve.to, curve.from)));
  return direction(curve.start + curve.sweep * fraction);
}

export function partOf(curve: Curve, from: number, to: number): Curve {
  if (from <= 0 && to >= 1) return curve;
  if (curve.kind === 'segment') return segment(pointOn(curve, from), pointOn(curve, to));
  return arc(curve.centre, curve.radius, curve.start + curve.sweep * from, curve.sweep * (to - from));
}

/** The parallel curve, `by` further along its normal. */
export function shiftCurve(curve: Curve, by: number): Curve {
  if (curve.kind === 'arc') return { ...curve, radius: Math.max(0, curve.radius + by) };
  const normal = normalOn(curve, 0);
  return segment(advance(curve.from, normal, by), advance(curve.to, normal, by));
}

/** The fraction of the curve at which it comes nearest to `target`. */
export function nearestFraction(curve: Curve, target: Point): number {
  if (curve.kind === 'segment') {
    // In plain numbers, as below: a check asks this some thousand times.
    const { from, to } = curve;
    const x = to.x - from.x;
    const y = to.y - from.y;
    const squared = x * x + y * y;
    const reached = (target.x - from.x) * x + (target.y - from.y) * y;
    return squared === 0 ? 0 : Math.min(1, Math.max(0, reached / squared));
  }
  const turned = wrap(angleOf(subtract(target, curve.centre)) - curve.start, FULL_TURN);
  if (turned <= curve.sweep) return turned / curve.sweep;
  return turned - curve.sweep < FULL_TURN - turned ? 1 : 0;
}

export function distanceToCurve(curve: Curve, target: Point): number {
  return distanceAt(curve, nearestFraction(curve, target), target);
}

/** From the point at a fraction of the curve. */
export function distanceAt(curve: Curve, fraction: number, target: Point): number {
  if (curve.kind === 'arc') return distance(pointOn(curve, fraction), target);
  const { from, to } = curve;
  const x = from.x + (to.x - from.x) * fraction - target.x;
  const y = from.y + (to.y - from.y) * fraction - target.y;
  return Math.sqrt(x * x + y * y);
}

/** The fractions at which the curve crosses the endless line through `through`, with unit direction `along`. */
export function lineCrossings(curve: Curve, through: Point, along: Point): number[] {
  if (curve.kind === 'segment') {
    const first = cross(along, subtract(curve.from, through));
    const last = cross(along, subtract(curve.to, through));
    const oneSided = Math.min(first, last) > TOLERANCE || Math.max(first, last) < -TOLERANCE;
    if (oneSided || Math.abs(first - last) <= TOLERANCE) return [];
    return [Math.min(1, Math.max(0, first / (first - last)))];
  }
  const offLine = cross(along, subtract(curve.centre, through));
  if (Math.abs(offLine) >= curve.radius) return [];
  const lineAngle = angleOf(along);
  const tilt = Math.asin(-offLine / curve.radius);
  const slack = TOLERANCE / curve.radius;
  const fractions: number[] = [];
  for (const angle of [lineAngle + tilt, lineAngle + Math.PI - tilt]) {
    const turned = wrap(angle - curve.start + slack, FULL_TURN) - slack;
    if (turned <= curve.sweep + slack) fractions.push(Math.min(1, Math.max(0, turned / curve.sweep)));
  }
  return fractions;
}

/** The fractions at which the curve crosses a segment. */
export function segmentCrossings(curve: Curve, other: Segment): number[] {
  const length = curveLength(other);
  const along = unit(subtract(other.to, other.from));
  return lineCrossings(curve, other.from, along).filter((fraction) => {
    const reached = dot(subtract(pointOn(curve, fraction), other.from), along);
    return reached >= -TOLERANCE && reached <= length + TOLERANCE;
  });
}

/** Whether two segments pass through each other. Touching is not crossing. */
export function segmentsCross(a: Segment, b: Segment): boolean {
  return straddles(a, b) && straddles(b, a);
}

function straddles(line: Segment, other: Segment): boolean {
  const along = subtract(line.to, line.from);
  const slack = TOLERANCE * curveLength(line);
  const first = cross(along, subtract(other.from, line.from));
  const last = cross(along, subtract(other.to, line.from));
  return Math.min(first, last) < -slack && Math.max(first, last) > slack;
}

export function segmentDistance(a: Segment, b: Segment): number {
  if (segmentsCross(a, b)) return 0;
  return Math.min(
    distanceToCurve(a, b.from),
    distanceToCurve(a, b.to),
    distanceToCurve(b, a.from),
    distanceToCurve(b, a.to),
  );
}
