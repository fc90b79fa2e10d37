import type { Millimetres, SquareMillimetres } from '../design/fields';

export function barArea(diameter: Millimetres): SquareMillimetres {
  return (Math.PI * diameter ** 2) / 4;
}

/** A stud's head is three bar diameters wide. ancoPLUS report, chapter 3. */
export const headWidth = (diameter: Millimetres): Millimetres => 3 * diameter;
