import type { Megapascals, Millimetres } from '../../design/fields';
import type { ResolvedProperties } from '../../design/properties';
import type { CrackModel, RotationFactor } from '../load-rotation/formulas';
import { type PartialFactors, type Term, tex } from '../term';
import { sia } from './sources';

// In the order of the equations of SIA 262:2013.

export type Concrete = ResolvedProperties['concrete'];

export const SIA_STEEL_MODULUS: Megapascals = 205_000;

/** DURA report, 4.1 and 4.2. Only concrete from mixed demolition aggregate (RC-M) differs. */
export function concreteFactors(concrete: Concrete): { kc: number; kSup: number; kCc: number } {
  return concrete === 'rc-m' ? { kc: 1.2, kSup: 1.5, kCc: 2.5 } : { kc: 1, kSup: 2, kCc: 3.5 };
}

/** f_cd with the brittleness factor η_fc. */
export function compressiveStrength(fck: Megapascals, { gammaC }: PartialFactors): Term {
  return {
    value: (Math.min(1, Math.cbrt(30 / fck)) * fck) / gammaC,
    formula: tex`\min\left(\left(\frac{30}{[fck]}\right)^{1/3}; 1\right) \cdot \frac{[fck]}{[gammaC]}`,
    source: sia('design values', 'second-hand'),
  };
}

/** τ_cd, with η_t = 1. */
export function shearStressLimit(fck: Megapascals, { gammaC }: PartialFactors): Term {
  return {
    value: (0.3 * Math.sqrt(fck)) / gammaC,
    formula: tex`\frac{0.3 \cdot \sqrt{[fck]}}{[gammaC]}`,
    source: sia('Eq. 3'),
  };
}

/** k_g, with the DURA report's k_c. */
export function aggregateFactor(dg: Millimetres, kc: number): Term {
  return {
    value: (kc * 48) / (16 + dg),
    formula: tex`[kc] \cdot \frac{48}{16 + [dg]}`,
    source: sia('Eq. 37'),
  };
}

/** k_r before its cap. */
export const ROTATION_FACTOR: RotationFactor = {
  at: (psi, d, kg) => 1 / (0.45 + 0.18 * d * psi * kg),
  formula: tex`\frac{1}{0.45 + 0.18 \cdot [rotation] \cdot [d] \cdot [kg]}`,
  source: sia('Eq. 58'),
};

/** f_bd. */
export function bondStrength(fck: Megapascals, { gammaC }: PartialFactors): Term {
  return {
    value: (0.7 * 2 * 0.3 * fck ** (2 / 3)) / gammaC,
    formula: tex`\frac{0.7 \cdot 2 \cdot 0.3 \cdot [fck]^{2/3}}{[gammaC]}`,
    source: sia('Eq. 103'),
  };
}

/** SIA 262 (57), (58) and (69). */
export function siaCrackModel(
  d: Millimetres,
  fck: Megapascals,
  dg: Millimetres,
  concrete: Concrete,
  factors: PartialFactors,
): CrackModel {
  const { kc, kSup, kCc } = concreteFactors(concrete);
  const kg = aggregateFactor(dg, kc).value;
  const tau = shearStressLimit(fck, factors).value;
  const kr = ROTATION_FACTOR.at;
  return {
    d,
    Es: SIA_STEEL_MODULUS,
    bond: bondStrength(fck, factors).value,
    concrete: (psi) => Math.min(kr(psi, d, kg), kSup) * tau,
    strut: (psi, kSys) => kSys * kr(psi, d, kg) * tau,
    strutCap: kCc * tau,
  };
}
