// The equations of the AT-cisa technical data, after DIN 1045-1:2008-08. Forces are per length: N/mm = kN/m.
import { toRadians } from '@punchline/geometry';
import type { Megapascals, Millimetres } from '../design/fields';
import { BAR_SPACING, type BoxSize } from './catalogue';
import type { JointSurface } from './schema';

export interface Roughness {
  readonly cj: number;
  readonly mu: number;
  readonly nu: number;
}

/** Table 4. */
export const ROUGHNESS: Readonly<Record<JointSurface, Roughness>> = {
  indented: { cj: 0.5, mu: 0.9, nu: 0.7 },
  rough: { cj: 0.4, mu: 0.7, nu: 0.5 },
  smooth: { cj: 0.2, mu: 0.6, nu: 0.2 },
  'very-smooth': { cj: 0, mu: 0.5, nu: 0 },
};

/** 0.8·f_sd of B500B, where the bars are bent back. */
const REBENT_STRENGTH: Megapascals = 348;
/** The strut angle that the limit in the rebend zone may be computed with. */
export const COT_40 = 1 / Math.tan(toRadians(40));

/** f_ctd, with γ_c of plain concrete. */
export const tensileStrength = (fck: Megapascals): Megapascals => (0.7 * 0.3 * fck ** (2 / 3)) / 1.8;

/** f_cd. */
export const compressiveStrength = (fck: Megapascals): Megapascals => (0.85 * fck) / 1.5;

/** Table 4's footnote: only an indented joint keeps its cohesion under tension. */
export function roughnessOf(surface: JointSurface, inTension: boolean): Roughness {
  return inTension && surface !== 'indented' ? { ...ROUGHNESS[surface], cj: 0 } : ROUGHNESS[surface];
}

/** a_s·f_yd of the two legs of each loop. */
export function yieldForce(diameter: Millimetres): number {
  return ((2 * Math.PI * diameter ** 2) / 4 / BAR_SPACING) * REBENT_STRENGTH;
}

/** Equation A's first term. `normal` is σ_Nd·b, tension positive. */
export function concreteShare(
  { cj, mu }: Roughness,
  fck: Megapascals,
  b: Millimetres,
  normal: number,
): number {
  return cj * tensileStrength(fck) * b - mu * normal;
}

/** Equation B. */
export function steelShare({ mu }: Roughness, barForce: number, angle: number): number {
  return barForce * (1.2 * mu * Math.sin(toRadians(angle)) + Math.cos(toRadians(angle)));
}

/** Equation C. */
export function crushingLimit({ nu }: Roughness, fck: Megapascals, b: Millimetres): number {
  return 0.5 * nu * compressiveStrength(fck) * b;
}

/** Equations A to C under Table 1's conditions, were the bars anchored well enough to yield. */
export function yieldingJointResistance(diameter: Millimetres, fck: Megapascals, b: Millimetres): number {
  const { indented } = ROUGHNESS;
  const sum = concreteShare(indented, fck, b, 0) + steelShare(indented, yieldForce(diameter), 90);
  return Math.min(sum, crushingLimit(indented, fck, b));
}

/** The bar force that gives a cell of Table 1 in Equations A and B. Mostly the anchorage limits it. */
export function impliedBarForce(cell: number, fck: Megapascals, b: Millimetres): number {
  const { indented } = ROUGHNESS;
  return (cell - concreteShare(indented, fck, b, 0)) / steelShare(indented, 1, 90);
}

/** The formula behind Table 3: k_x·k_d·τ_cd·d_v with k_d = 1. SIA 262:2013, Eq. 35. */
export function unlinkedJointResistance({ kx, dv }: BoxSize, fck: Megapascals): number {
  return kx * 0.2 * Math.sqrt(fck) * dv;
}

/** z, as limited under Figure 5. */
export function leverArm(d: Millimetres, cover: Millimetres): Millimetres {
  return Math.min(0.9 * d, d - cover - 30);
}

/** Equation K, for an indented joint without normal force. */
export function crackFriction(fck: Megapascals, z: Millimetres): number {
  return ROUGHNESS.indented.cj * 0.48 * Math.cbrt(fck) * z;
}

/** Equation L. `area` is of the legs in a square metre of slab, in mm². */
export function linkResistance(area: number, fyd: Megapascals, z: Millimetres, cotTheta: number): number {
  return (area * fyd * z * cotTheta) / 1e6;
}

/** Equation M. For an indented joint its two forms are the same. */
export function strutResistance(fck: Megapascals, z: Millimetres, cotTheta: number): number {
  return (z * 0.75 * compressiveStrength(fck)) / (cotTheta + 1 / cotTheta);
}

/** Equation N's upper limit, without normal force. */
export function largestCotTheta(vRdc: number, vEd: number): number {
  return vEd <= vRdc ? 3 : Math.min(3, 1.2 / (1 - vRdc / vEd));
}
