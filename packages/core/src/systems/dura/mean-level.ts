import type { Megapascals, Millimetres } from '../../design/fields';
import type { CrackModel } from '../../codes/load-rotation/formulas';
import { type Concrete, concreteFactors, SIA_STEEL_MODULUS } from '../../codes/sia262-2013/formulas';

const REFERENCE_AGGREGATE: Millimetres = 16;

/** The mean level, for comparing with tests and never for design. DURA report, Eq. 4, 7 and 8. */
export function meanCrackModel(
  d: Millimetres,
  fcm: Megapascals,
  dg: Millimetres,
  concrete: Concrete,
): CrackModel {
  const { kc } = concreteFactors(concrete);
  const stress = (psi: number): Megapascals =>
    (0.75 * Math.sqrt(fcm)) / (1 + (15 * kc * d * psi) / (REFERENCE_AGGREGATE + dg));
  return {
    d,
    Es: SIA_STEEL_MODULUS,
    bond: 2 * 0.3 * fcm ** (2 / 3),
    concrete: stress,
    strut: (psi, kSys) => kSys * stress(psi),
    strutCap: Infinity,
  };
}
