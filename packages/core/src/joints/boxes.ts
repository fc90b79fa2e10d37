import { between, distance, fromPair, type Point } from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import { BOX_STEP, LONGEST_BOX } from './catalogue';
import type { Joint } from './schema';

/** One uncut box, where it lies on the plan. */
export interface PlacedBox {
  readonly from: Point;
  readonly to: Point;
  readonly length: Millimetres;
}

/** A sloping line of 4800 mm must not lose a box to floating-point noise. */
const SLACK: Millimetres = 1e-3;

export function jointLength({ from, to }: Pick<Joint, 'from' | 'to'>): Millimetres {
  const length = distance(fromPair(from), fromPair(to));
  const inSteps = Math.round(length / BOX_STEP) * BOX_STEP;
  return Math.abs(length - inSteps) <= SLACK ? inSteps : length;
}

/**
 * The fewest boxes that fill as much as uncut boxes can, as equal as possible. So a box is shorter than 90 cm
 * only where it is the joint's only one.
 */
export function boxLengths(length: Millimetres): Millimetres[] {
  const steps = Math.floor(length / BOX_STEP);
  const count = Math.ceil((steps * BOX_STEP) / LONGEST_BOX);
  return Array.from(
    { length: count },
    (_, index) => (Math.floor(steps / count) + (index < steps % count ? 1 : 0)) * BOX_STEP,
  );
}

/** The boxes end to end, with half of the unfilled remainder at each end of the joint. */
export function placeBoxes(joint: Pick<Joint, 'from' | 'to'>): PlacedBox[] {
  const whole = jointLength(joint);
  const at = (along: Millimetres): Point => between(fromPair(joint.from), fromPair(joint.to), along / whole);
  let reached = (whole % BOX_STEP) / 2;
  return boxLengths(whole).map((length) => {
    const from = at(reached);
    reached += length;
    return { from, to: at(reached), length };
  });
}
