import type { Millimetres, SquareMillimetres } from '../design/fields';

export function barArea(diameter: Millimetres): SquareMillimetres {
  return (Math.PI * diameter ** 2) / 4;
}
