import type { Kilonewtons, Megapascals, Millimetres } from '../../design/fields';
import { type Formula, type PartialFactors, type Term, tex } from '../term';
import type { CountedSides } from './annex';
import { en } from './sources';

// What no annex changes, and what the annexes' rules are made of.

/** Linear between the points of a table, and level beyond its ends. */
export function interpolate(table: readonly (readonly [number, number])[], at: number): number {
  const above = table.findIndex(([x]) => x >= at);
  const [x1, y1] = table.at(above) ?? [NaN, NaN];
  const [x0, y0] = above > 0 ? (table[above - 1] ?? [NaN, NaN]) : [x1, y1];
  return x1 === x0 ? y1 : y0 + ((y1 - y0) * (at - x0)) / (x1 - x0);
}

export function overGammaC(factor: number, { gammaC }: PartialFactors): Formula {
  return { value: factor / gammaC, formula: tex`\frac{${factor}}{[gammaC]}` };
}

/** f_cd. */
export function compressiveStrength(alphaCc: number, fck: Megapascals, { gammaC }: PartialFactors): Term {
  return { value: (alphaCc * fck) / gammaC, formula: tex`\frac{${alphaCc} \cdot [fck]}{[gammaC]}` };
}

/** From the face to a slab's control perimeter. EN 1992-1-1:2004, 6.4.2 (1). */
export const controlDistance = (d: Millimetres): Millimetres => 2 * d;

/** The sides that count of a wall, or of a support with sides a ≥ b. DIN EN 1992-1-1/NA, Figure NA.6.12.1. */
export function effectiveSides(a: Millimetres, b: Millimetres, d: Millimetres): CountedSides {
  const b1 = Math.min(b, 3 * d);
  return { a1: Math.min(a, 2 * b, 6 * d - b1), b1 };
}

/** v_Ed. EN 1992-1-1:2004, Eq. 6.38. */
export function shearStress(beta: number, V: Kilonewtons, u: Millimetres, d: Millimetres): Megapascals {
  return (beta * V * 1e3) / (u * d);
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

/** Size effect factor k. */
export function sizeFactor(d: Millimetres): Term {
  return {
    value: Math.min(2, 1 + Math.sqrt(200 / d)),
    formula: tex`\min\left(1 + \sqrt{\frac{200}{[d]}}; 2\right)`,
    source: en('6.4.4 (1)'),
  };
}

/** v_min. */
export function leastShearStrength(factor: Formula, k: number, fck: Megapascals): Term {
  return {
    value: factor.value * k ** 1.5 * Math.sqrt(fck),
    formula: tex`${factor.formula} \cdot [k]^{3/2} \cdot \sqrt{[fck]}`,
  };
}

/** v_Rd,c without prestress. */
export function shearStrength(
  CRdc: Formula,
  k: number,
  rho: number,
  fck: Megapascals,
  vMin: Megapascals,
): Formula {
  return {
    value: Math.max(CRdc.value * k * Math.cbrt(100 * rho * fck), vMin),
    formula: tex`\max\left(${CRdc.formula} \cdot [k] \cdot (100 \cdot [rho] \cdot [fck])^{1/3}; [vMin]\right)`,
    source: en('Eq. 6.47'),
  };
}

export function withPrestress(plain: Formula, k1: number, sigmaCp: Megapascals): Formula {
  if (sigmaCp === 0) return plain;
  return { value: plain.value + k1 * sigmaCp, formula: tex`${plain.formula} + ${k1} \cdot [sigmaCp]` };
}
