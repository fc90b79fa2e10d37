import type { Millimetres } from '../design/fields';
import { STEP } from './steps';

export type Span = readonly [least: Millimetres, most: Millimetres];

/** Where rows may stand. Every length is a multiple of `STEP`. */
export interface ChainLimits {
  readonly first: Span;
  /** From the first row to the second, and between further ones. */
  readonly second: Span;
  readonly further: Span;
  /** From the face. These need be no multiples. */
  readonly secondRow: Span;
  readonly last: Span;
}

export interface Chain {
  readonly distances: readonly Millimetres[];
  readonly count: number;
}

/** Among chains with one count, the sum of the spacings' squares picks the most even and compact. */
const EVENNESS = 1e-7;

/**
 * The rows with the fewest elements: a shortest path over the distances. `countAt` gives the elements of a first
 * (0), a second (1) or a further (2) row, and Infinity where none can stand.
 */
export function cheapestChain(
  limits: ChainLimits,
  countAt: (place: number, distance: Millimetres) => number,
  mayEndAt: (distance: Millimetres) => boolean,
): Chain | undefined {
  const size = limits.last[1] / STEP + 1;
  const firsts = new Float64Array(size).fill(Infinity);
  // A second and a further row have the same successors, so one table holds the better of the two.
  const later = new Float64Array(size).fill(Infinity);
  const before = new Int32Array(size);
  const isSecond = new Uint8Array(size);

  const extend = (at: number, place: number, from: Float64Array, [least, most]: Span): void => {
    let [best, source] = [Infinity, 0];
    for (let back = least / STEP; back <= most / STEP && back < at; back++) {
      const cost = (from[at - back] ?? Infinity) + EVENNESS * back * back;
      if (cost < best) [best, source] = [cost, at - back];
    }
    const cost = best < Infinity ? best + countAt(place, at * STEP) : Infinity;
    if (cost >= (later[at] ?? Infinity)) return;
    later[at] = cost;
    before[at] = source;
    isSecond[at] = Number(place === 1);
  };
  for (let at = 1; at < size; at++) {
    const distance = at * STEP;
    if (distance >= limits.first[0] && distance <= limits.first[1]) firsts[at] = countAt(0, distance);
    if (distance >= limits.secondRow[0] - 1e-9 && distance <= limits.secondRow[1])
      extend(at, 1, firsts, limits.second);
    extend(at, 2, later, limits.further);
  }

  const costAt = (at: number): number => later[at] ?? Infinity;
  const ends = Array.from({ length: size - limits.last[0] / STEP }, (_, index) => size - 1 - index);
  const end = ends
    .filter((at) => costAt(at) < Infinity)
    .sort((a, b) => costAt(a) - costAt(b))
    .find((at) => mayEndAt(at * STEP));
  if (end === undefined) return undefined;
  const distances = [end * STEP];
  for (let at = end, done = false; !done; at = before[at] ?? 0) {
    distances.unshift((before[at] ?? 0) * STEP);
    done = isSecond[at] === 1;
  }
  return { distances, count: Math.floor(costAt(end)) };
}
