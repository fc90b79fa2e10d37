import type { SpacingLimits } from '../codes/eurocode/spacing';
import type { ControlZone } from '../codes/load-rotation/control';
import type { Millimetres } from '../design/fields';
import type { Span } from './row-chain';
import { STEP, stepAbove, stepBelow } from './steps';

/** The steps outwards from the face: to the first element, to the next few, and then to each further one. */
export interface Pattern {
  readonly inner: readonly Span[];
  readonly further: Span;
}

const sum = (lengths: readonly Millimetres[]): Millimetres => lengths.reduce((a, b) => a + b, 0);
const stepsOf = ({ inner, further }: Pattern, count: number): Span[] =>
  Array.from({ length: count }, (_, place) => inner[place] ?? further);

export const isUsable = ({ inner, further }: Pattern): boolean =>
  [...inner, further].every(([least, most]) => least <= most);

/** How near and how far the last of `count` elements can stand. */
export function reachOf(pattern: Pattern, count: number): Span {
  const steps = stepsOf(pattern, count);
  return [sum(steps.map(([least]) => least)), sum(steps.map(([, most]) => most))];
}

/** The fewest elements, and at least two, that reach so far. */
export function countToReach(pattern: Pattern, reach: Millimetres): number {
  let count = 2;
  while (reachOf(pattern, count)[1] < reach) count++;
  return count;
}

/** The steps that end at `reach`: the first as long as may be, the others as even as may be. */
export function stepsTo(pattern: Pattern, count: number, reach: Millimetres): Millimetres[] {
  const spans = stepsOf(pattern, count);
  const steps = spans.map(([least]) => least);
  for (let left = reach - sum(steps); left > 0; left -= STEP) {
    let next = -1;
    spans.forEach(([, most], place) => {
      const step = steps[place] ?? 0;
      if (step < most && next !== 0 && (next < 0 || step <= (steps[next] ?? 0))) next = place;
    });
    if (next < 0) break;
    steps[next] = (steps[next] ?? 0) + STEP;
  }
  return steps;
}

/** With a pinned spacing, every step but the first is that. */
export function pinned({ inner, further }: Pattern, spacing: Millimetres | undefined): Pattern {
  if (spacing === undefined) return { inner, further };
  const pin = ([least, most]: Span): Span => [Math.max(least, spacing), Math.min(most, spacing)];
  return { inner: inner.map((span, place) => (place === 0 ? span : pin(span))), further: pin(further) };
}

export function eurocodePattern(
  d: Millimetres,
  limits: SpacingLimits,
  least: Millimetres,
  most: Millimetres,
): Pattern {
  const { first, nearestSecond, second, further } = limits;
  const upTo = (factor: number): Span => [least, stepBelow(Math.min(factor * d, most))];
  const firstStep: Span = [stepAbove(first[0] * d), stepBelow(first[1] * d)];
  const [, longest] = upTo(second);
  // A least distance of the second stud is kept with the first one as far out as it may stand.
  const inner: Span[] =
    nearestSecond > 0
      ? [
          [firstStep[1], firstStep[1]],
          [Math.max(least, stepAbove(nearestSecond * d - firstStep[1])), longest],
        ]
      : [firstStep, upTo(second)];
  return {
    inner,
    further: upTo(further),
  };
}

/** Only the elements in a band count: patterns with one to four in it. */
export function bandPatterns({ site, control, parameters }: ControlZone, least: Millimetres): Pattern[] {
  const { detailing } = parameters;
  const [from, to] = [detailing.band[0] * control.dv, detailing.band[1] * control.dv];
  const [nearest, largest] = [stepAbove(from), stepBelow(detailing.largestRadialSpacing(site.d))];
  const further: Span = [least, largest];
  const crowded = [2, 3, 4].map((inBand): Pattern => {
    const step = Math.min(largest, stepBelow((to - nearest) / (inBand - 1)));
    const first = Math.min(largest, stepBelow(to) - (inBand - 1) * step);
    return {
      inner: [[nearest, first], ...Array.from({ length: inBand - 1 }, (): Span => [least, step])],
      further,
    };
  });
  return [...crowded, { inner: [[nearest, Math.min(largest, stepBelow(to))]], further }];
}
