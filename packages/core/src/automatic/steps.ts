import type { Millimetres } from '../design/fields';

/** Every distance of a proposal is a multiple of this. */
export const STEP: Millimetres = 5;
export const stepBelow = (length: Millimetres): Millimetres => STEP * Math.floor(length / STEP + 1e-9);
export const stepAbove = (length: Millimetres): Millimetres => STEP * Math.ceil(length / STEP - 1e-9);
