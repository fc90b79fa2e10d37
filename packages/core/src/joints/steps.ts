import { message } from '../messages/message';
import { resistanceCheck } from '../result/checks';
import { stepWriter, type Trace, type WriteStep } from '../result/trace';
import type { Basis, ResistanceCheck, Source, Unit } from '../result/types';

/** A place in the AT-cisa technical data. */
export function cisa(place: string, basis?: Basis): Source {
  return { clause: `AT-cisa, ${place}`, ...(basis && { basis }) };
}

export const stepsOf = (trace: Trace): WriteStep => stepWriter(trace, 'joint.step');

/** The formula that spreads a value per metre of box over the whole joint. */
export const overJoint = (perBox: string): string => `${perBox} \\cdot \\frac{[carrying]}{[length]}`;

type Quantity = readonly [symbol: string, value: number];

export function jointCheck(
  name: string,
  action: Quantity,
  resistance: Quantity,
  source: Source,
  unit: Unit = 'kN/m',
): ResistanceCheck {
  const title = message(`joint.check.${name}`);
  return resistanceCheck({ rule: `joint-${name}`, title, unit, ...source }, action, resistance);
}
