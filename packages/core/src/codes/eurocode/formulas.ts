import type { Kilonewtons, Megapascals, Millimetres, SquareMillimetres } from '../../design/fields';

export const GAMMA_C = 1.5;
export const GAMMA_S = 1.15;
/** k1. EN 1992-1-1:2004, 6.4.4 (1). */
export const PRESTRESS_FACTOR = 0.1;

/** Linear between the points of a table, and level beyond its ends. */
function interpolate(table: readonly (readonly [number, number])[], at: number): number {
  const above = table.findIndex(([x]) => x >= at);
  const [x1, y1] = table.at(above) ?? [NaN, NaN];
  const [x0, y0] = above > 0 ? (table[above - 1] ?? [NaN, NaN]) : [x1, y1];
  return x1 === x0 ? y1 : y0 + ((y1 - y0) * (at - x0)) / (x1 - x0);
}

/** Size effect factor k. EN 1992-1-1:2004, 6.4.4 (1). */
export function sizeFactor(d: Millimetres): number {
  return Math.min(2, 1 + Math.sqrt(200 / d));
}

/** The factor in v_min under the DIN annex. Hilti 2025, Table 5. */
export function dinLeastStrengthFactor(d: Millimetres): number {
  return interpolate(
    [
      [600, 0.0525],
      [800, 0.0375],
    ],
    d,
  );
}

/** v_min. Hilti 2025, Table 5. */
export function leastShearStrength(factor: number, k: number, fck: Megapascals): Megapascals {
  return (factor / GAMMA_C) * k ** 1.5 * Math.sqrt(fck);
}

/** v_Rd,c without prestress. EN 1992-1-1:2004, Eq. 6.47. */
export function shearStrength(
  CRdc: number,
  k: number,
  rho: number,
  fck: Megapascals,
  vMin: Megapascals,
): Megapascals {
  return Math.max(CRdc * k * Math.cbrt(100 * rho * fck), vMin);
}

/** v_Ed. EN 1992-1-1:2004, Eq. 6.38. */
export function shearStress(beta: number, V: Kilonewtons, u: Millimetres, d: Millimetres): Megapascals {
  return (beta * V * 1e3) / (u * d);
}

/** ν. EN 1992-1-1:2004, Eq. 6.6N. */
export function strutEfficiency(fck: Megapascals): number {
  return 0.6 * (1 - fck / 250);
}

/** The share k of a moment that shear carries. EN 1992-1-1:2004, Table 6.1. */
export function momentShare(c1: Millimetres, c2: Millimetres): number {
  return interpolate(
    [
      [0.5, 0.45],
      [1, 0.6],
      [2, 0.7],
      [3, 0.8],
    ],
    c1 / c2,
  );
}

/** The sides a1 and b1 that count of a support with sides a ≥ b. DIN EN 1992-1-1/NA, Figure NA.6.12.1. */
export function effectiveSides(
  a: Millimetres,
  b: Millimetres,
  d: Millimetres,
): { a1: Millimetres; b1: Millimetres } {
  const b1 = Math.min(b, 3 * d);
  return { a1: Math.min(a, 2 * b, 6 * d - b1), b1 };
}

/** r_cont less 2d, for a squat head with the sides a and b. EN 1992-1-1:2004, Eq. 6.34 and 6.35. */
export function headRadius(a: Millimetres, b: Millimetres): Millimetres {
  return Math.min(0.56 * Math.sqrt(a * b), 0.69 * Math.min(a, b));
}

/** f_ywd,ef. EN 1992-1-1:2004, 6.4.5 (1). */
export function effectiveYieldStrength(d: Millimetres, fywd: Megapascals): Megapascals {
  return Math.min(250 + 0.25 * d, fywd);
}

/** A_sw,min of one element, with s_t = 1.5d. EN 1992-1-1:2004, Eq. 9.11, as Hilti 2025, Eq. 9. */
export function leastElementArea(
  fck: Megapascals,
  fywd: Megapascals,
  sr: Millimetres,
  d: Millimetres,
): SquareMillimetres {
  return ((0.08 * Math.sqrt(fck)) / (1.5 * fywd * GAMMA_S)) * sr * 1.5 * d;
}

/** A_sw,crit for the stress that the concrete leaves to the steel. Hilti 2025, Eq. 10 and 24a. */
export function steelPerRow(
  excess: Megapascals,
  strength: Megapascals,
  sr: Millimetres,
  u1: Millimetres,
): SquareMillimetres {
  return (Math.max(0, excess) / (1.5 * strength)) * sr * u1;
}

/** κ for a row on the perimeter `ui`, between 1 and `most`. Hilti 2025, Eq. 25, divided through by u1·d. */
export function rowFactor(
  vEd: Megapascals,
  concreteShare: Megapascals,
  ui: Millimetres,
  u1: Millimetres,
  most: number,
): number {
  if (vEd <= concreteShare) return 1;
  return Math.min(most, Math.max(1, (vEd - (concreteShare * ui) / u1) / (vEd - concreteShare)));
}
