import type { Megapascals, Millimetres } from '../../design/fields';
import { type CrackModel, GAMMA_C } from '../load-rotation/formulas';

export const MODEL_CODE_STEEL_MODULUS: Megapascals = 200_000;

/** k_dg. */
export function aggregateFactor(dg: Millimetres): number {
  return Math.max(0.75, 32 / (16 + dg));
}

/** k_ψ. */
export function rotationFactor(psi: number, d: Millimetres, kdg: number): number {
  return Math.min(0.6, 1 / (1.5 + 0.9 * kdg * psi * d));
}

/** fib Model Code 2010, 7.3.5.3. */
export function modelCodeCrackModel(d: Millimetres, fck: Megapascals, dg: Millimetres): CrackModel {
  const kdg = aggregateFactor(dg);
  const strength = Math.sqrt(fck) / GAMMA_C;
  const concrete = (psi: number): Megapascals => rotationFactor(psi, d, kdg) * strength;
  return {
    d,
    Es: MODEL_CODE_STEEL_MODULUS,
    bond: 3,
    concrete,
    strut: (psi, kSys) => kSys * concrete(psi),
    strutCap: strength,
  };
}
