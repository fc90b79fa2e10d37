import {
  type Curve,
  curveLength,
  distanceAt,
  nearestFraction,
  normalOn,
  partOf,
  pointOn,
  shiftCurve,
} from './curve';
import { advance, cyclic, distance, type Point, TOLERANCE } from './point';

/** Curves in order. One need not start where the last one ended: a path may have breaks. */
export type Path = readonly Curve[];

/** A place on a path: `along` is the length before it. */
export interface Station {
  readonly at: Point;
  readonly normal: Point;
  readonly along: number;
}

/** Ends closer than this are joined. */
const JOINED = 1e-3;

export function pathLength(path: Path): number {
  let length = 0;
  for (const curve of path) length += curveLength(curve);
  return length;
}

/** The angle that the path's arcs turn through. */
export function pathTurn(path: Path): number {
  return path.reduce((sum, curve) => sum + (curve.kind === 'arc' ? curve.sweep : 0), 0);
}

export function stationAt(path: Path, along: number): Station {
  let rest = along;
  for (const curve of path) {
    const length = curveLength(curve);
    if (length > 0 && rest <= length) {
      const normal = normalOn(curve, rest / length);
      const at =
        curve.kind === 'arc' ? advance(curve.centre, normal, curve.radius) : pointOn(curve, rest / length);
      return { at, normal, along };
    }
    rest -= length;
  }
  const last = cyclic(path, -1);
  return { at: pointOn(last, 1), normal: normalOn(last, 1), along };
}

/** The length of the path up to where it comes nearest to `target`. */
export function nearestAlong(path: Path, target: Point): number {
  let before = 0;
  let least = Infinity;
  let along = 0;
  for (const curve of path) {
    const fraction = nearestFraction(curve, target);
    const gap = distanceAt(curve, fraction, target);
    const length = curveLength(curve);
    if (gap < least) {
      least = gap;
      along = before + fraction * length;
    }
    before += length;
  }
  return along;
}

export function nearestStation(path: Path, target: Point): Station {
  return stationAt(path, nearestAlong(path, target));
}

/** The part between two lengths along the path. */
export function slicePath(path: Path, from: number, to: number): Curve[] {
  const parts: Curve[] = [];
  let before = 0;
  for (const curve of path) {
    const length = curveLength(curve);
    const start = Math.max(0, from - before);
    const end = Math.min(length, to - before);
    if (end - start > TOLERANCE) parts.push(partOf(curve, start / length, end / length));
    before += length;
  }
  return parts;
}

const UNCUT = [1];

/** The fractions at which a curve's parts end, in order. Most curves have no cut or one, and need no sorting. */
export function endsOfParts(cuts: number[]): readonly number[] {
  if (cuts.length === 0) return UNCUT;
  return [...(cuts.length > 1 ? cuts.sort((a, b) => a - b) : cuts), 1];
}

/** Cuts each curve at the fractions that `cutsOf` names, and keeps the parts whose middle passes `keep`. */
export function filterPath(
  path: Path,
  cutsOf: (curve: Curve) => number[],
  keep: (middle: Point) => boolean,
): Curve[] {
  const parts: Curve[] = [];
  for (const curve of path) {
    const length = curveLength(curve);
    let keptFrom: number | undefined;
    let from = 0;
    for (const to of endsOfParts(cutsOf(curve))) {
      if ((to - from) * length <= TOLERANCE) continue;
      if (keep(pointOn(curve, (from + to) / 2))) keptFrom ??= from;
      else if (keptFrom !== undefined) {
        parts.push(partOf(curve, keptFrom, from));
        keptFrom = undefined;
      }
      from = to;
    }
    if (keptFrom !== undefined) parts.push(partOf(curve, keptFrom, 1));
  }
  return parts;
}

export function shiftPath(path: Path, by: number): Curve[] {
  return path.map((curve) => shiftCurve(curve, by));
}

const joins = (a: Curve, b: Curve): boolean => distance(pointOn(a, 1), pointOn(b, 0)) < JOINED;

export function isClosed(path: Path): boolean {
  return path.length > 0 && path.every((curve, index) => joins(curve, cyclic(path, index + 1)));
}

/** The path's unbroken stretches. The last one continues into the first where they meet. */
export function stretchesOf(path: Path): Path[] {
  const stretches: Curve[][] = [];
  for (const curve of path) {
    const current = stretches.at(-1);
    if (current && joins(cyclic(current, -1), curve)) current.push(curve);
    else stretches.push([curve]);
  }
  if (stretches.length > 1 && joins(cyclic(path, -1), cyclic(path, 0))) {
    cyclic(stretches, -1).push(...(stretches.shift() ?? []));
  }
  return stretches;
}

/** Points along an unbroken path, with arcs cut into chords of at most `step` radians. */
export function flatten(path: Path, step = Math.PI / 36): Point[] {
  const points: Point[] = path[0] ? [pointOn(path[0], 0)] : [];
  for (const curve of path) {
    const chords = curve.kind === 'arc' ? Math.max(1, Math.ceil(curve.sweep / step)) : 1;
    for (let chord = 1; chord <= chords; chord++) points.push(pointOn(curve, chord / chords));
  }
  return points;
}
