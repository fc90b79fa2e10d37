import { toRadians } from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import { barArea } from '../layout/bars';
import type { ElementProfile } from '../result/types';

/** kg/mm³. */
const STEEL_DENSITY = 7850e-9;

/** Rounds up, but not for floating-point noise: 90 × 1.1 is 99. */
export const roundUp = (value: number): number => Math.max(0, Math.ceil(value - 1e-7));

export const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** kg. */
export const barMass = (diameter: Millimetres, length: Millimetres): number =>
  barArea(diameter) * length * STEEL_DENSITY;

/** The length of a bar that rises by `height` at `angle` degrees. */
export const sloping = (height: Millimetres, angle: number): Millimetres =>
  height / Math.sin(toRadians(angle));

export const heightOf = ({ from, to }: Pick<ElementProfile, 'from' | 'to'>): Millimetres =>
  Math.round(to - from);
