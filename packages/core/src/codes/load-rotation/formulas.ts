import type { Megapascals, Millimetres } from '../../design/fields';
import type { Source } from '../../result/types';
import type { Tex } from '../term';

/** The rotation at which the support strip yields. SIA 262 (59) with m_sd = m_Rd. */
export function yieldRotation(
  factor: number,
  rs: Millimetres,
  d: Millimetres,
  fy: Megapascals,
  Es: Megapascals,
): number {
  return factor * (rs / d) * (fy / Es);
}

/** m_R in kNm/m, with a rectangular stress block. */
export function flexuralResistance(rho: number, d: Millimetres, fy: Megapascals, fc: Megapascals): number {
  return (rho * fy * d * d * (1 - (rho * fy) / (2 * fc))) / 1000;
}

/** k_e = 1 / (1 + e / b). */
export function eccentricityFactor(e: Millimetres, b: Millimetres): number {
  return 1 / (1 + e / b);
}

export function equivalentDiameter(area: number): Millimetres {
  return Math.sqrt((4 * area) / Math.PI);
}

/** Cracks run through the aggregate of high-strength concrete. No method is taken beyond 32 mm. */
export function effectiveAggregate(dg: Millimetres, fck: Megapascals): Millimetres {
  return fck > 70 ? 0 : Math.min(dg, 32);
}

export interface ShearBar {
  readonly diameter: Millimetres;
  readonly fy: Megapascals;
  /** To the slab's plane, in radians. */
  readonly angle: number;
}

/** How the concrete's strength falls with the rotation. The solver calls `at` too often for it to give a term. */
export interface RotationFactor {
  readonly at: (rotation: number, d: Millimetres, aggregateFactor: number) => number;
  readonly formula: Tex;
  readonly source: Source;
}

/** What a code, or the mean level, says about the concrete around a critical shear crack. */
export interface CrackModel {
  readonly d: Millimetres;
  readonly Es: Megapascals;
  readonly bond: Megapascals;
  /** The shear stress that the concrete carries. */
  readonly concrete: (rotation: number) => Megapascals;
  /** The stress at which the strut crushes, before `strutCap`. */
  readonly strut: (rotation: number, kSys: number) => Megapascals;
  readonly strutCap: Megapascals;
}

/** The stress in shear reinforcement. SIA 262 (68), which is this formula at 90°. */
export function steelStress({ d, Es, bond }: CrackModel, bar: ShearBar): (rotation: number) => Megapascals {
  const sin = Math.sin(bar.angle);
  const slope = (Es / 6) * (sin + Math.cos(bar.angle)) * (sin + (bond / bar.fy) * (d / bar.diameter));
  return (rotation) => Math.min(slope * rotation, bar.fy);
}
