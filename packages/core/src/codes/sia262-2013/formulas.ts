import type { Megapascals, Millimetres } from '../../design/fields';
import type { ResolvedProperties } from '../../design/properties';
import { type CrackModel, GAMMA_C } from '../load-rotation/formulas';

export type Concrete = ResolvedProperties['concrete'];

export const SIA_STEEL_MODULUS: Megapascals = 205_000;

/** DURA report, 4.1 and 4.2. Only concrete from mixed demolition aggregate (RC-M) differs. */
export function concreteFactors(concrete: Concrete): { kc: number; kSup: number; kCc: number } {
  return concrete === 'rc-m' ? { kc: 1.2, kSup: 1.5, kCc: 2.5 } : { kc: 1, kSup: 2, kCc: 3.5 };
}

/** τ_cd. SIA 262 (3) with η_t = 1. */
export function shearStressLimit(fck: Megapascals): Megapascals {
  return (0.3 * Math.sqrt(fck)) / GAMMA_C;
}

/** f_cd with the brittleness factor η_fc. */
export function compressiveStrength(fck: Megapascals): Megapascals {
  return (Math.min(1, Math.cbrt(30 / fck)) * fck) / GAMMA_C;
}

/** f_bd. SIA 262 (103). */
export function bondStrength(fck: Megapascals): Megapascals {
  return (0.7 * 2 * 0.3 * fck ** (2 / 3)) / GAMMA_C;
}

/** k_g. SIA 262 (37), with the DURA report's k_c. */
export function aggregateFactor(dg: Millimetres, kc: number): number {
  return (kc * 48) / (16 + dg);
}

/** k_r before its cap. SIA 262 (58). */
export function rotationFactor(psi: number, d: Millimetres, kg: number): number {
  return 1 / (0.45 + 0.18 * d * psi * kg);
}

/** SIA 262 (57), (58) and (69). */
export function siaCrackModel(
  d: Millimetres,
  fck: Megapascals,
  dg: Millimetres,
  concrete: Concrete,
): CrackModel {
  const { kc, kSup, kCc } = concreteFactors(concrete);
  const kg = aggregateFactor(dg, kc);
  const tau = shearStressLimit(fck);
  return {
    d,
    Es: SIA_STEEL_MODULUS,
    bond: bondStrength(fck),
    concrete: (psi) => Math.min(rotationFactor(psi, d, kg), kSup) * tau,
    strut: (psi, kSys) => kSys * rotationFactor(psi, d, kg) * tau,
    strutCap: kCc * tau,
  };
}
