import type { Millimetres } from '../design/fields';
import type { Task } from './task';

/** The usual reinforcing bars. */
export const BAR_DIAMETERS = [6, 8, 10, 12, 14, 16, 20, 25] as const;

/** Thickest first. The thinnest is tried even where it is too thick, so that the check says why. */
export function diametersUpTo(largest: Millimetres, task: Task): Millimetres[] {
  const { diameter } = task.options;
  if (diameter !== undefined) return [diameter];
  return task.diameters.filter((candidate, place) => candidate <= largest || place === 0).reverse();
}
