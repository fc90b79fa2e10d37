import { type CrackModel, yieldRotation } from '../packages/core/src/codes/load-rotation/formulas';
import { type RotationCurve, rotationUnder } from '../packages/core/src/codes/load-rotation/solver';

// Lengths in mm, m_R in kNm/m, loads in kN.

/** The yield-line load of a round slab of radius r_s, loaded at r_q, on a column of radius r_c. */
export function roundSlabFlexuralLoad(mR: number, rs: number, rq: number, rc: number): number {
  return (2 * Math.PI * mR * rs) / (rq - rc);
}

/** The yield-line load of a square slab of side B, loaded at eight points at r_q, on a column of side c. */
export function squareSlabFlexuralLoad(mR: number, B: number, rq: number, c: number): number {
  const arm = rq * (Math.cos(Math.PI / 8) + Math.sin(Math.PI / 8)) - c;
  return (((4 * mR) / arm) * (B * B - B * c - (c * c) / 4)) / (B - c);
}

/** DURA report, Eq. 1. */
export function testCurve(model: CrackModel, rs: number, fy: number, flexuralLoad: number): RotationCurve {
  const atYield = yieldRotation(1.5, rs, model.d, fy, model.Es);
  return { flexuralLoad, rotationAt: (load) => rotationUnder(load, flexuralLoad, atYield) };
}
