import { stepWriter, type Trace, type WriteStep } from '../../result/trace';
import { termWriter, type WriteTerm } from '../term';
import type { Axis } from './radii';
import type { Course } from './strip-moment';

/** Writes steps titled `rotation.step.<id>`. */
export const rotationSteps = (trace: Trace): WriteStep => stepWriter(trace, 'rotation.step');

export const rotationTerms = (trace: Trace): WriteTerm => termWriter(trace, rotationSteps(trace));

/** Writes steps of one direction: their ids end in its axis, and their titles name it. */
export function stripSteps(trace: Trace, axis: Axis, course: Course): WriteStep {
  const titleValues = { axis: axis.toLowerCase(), course };
  return (id, value, symbol, unit, formula, source) =>
    trace.step(id + axis, value, {
      title: `rotation.strip.${id}`,
      titleValues,
      symbol,
      unit,
      formula,
      ...source,
    });
}
