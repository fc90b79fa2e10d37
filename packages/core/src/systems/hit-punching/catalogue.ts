import type { Megapascals, Millimetres, SquareMillimetres } from '../../design/fields';
import type { DrillingMethod, RodSize } from './schema';

// Table numbers are those of Hilti's "Renforcement au poinçonnement d'éléments en béton" (2025).

export const ROD_APPROVAL = 'aBG Z-15.5-387';
/** Table 8, for both steels. */
export const ROD_YIELD_STRENGTH: Megapascals = 390;
/** Table 9. */
export const LARGEST_THICKNESS: Millimetres = 1100;

export interface Rod {
  readonly diameter: Millimetres;
  /** Table 8. */
  readonly area: SquareMillimetres;
  /** d0. Table 9 leaves it blank: M12 and M24 are from the examples, M16 and M20 are unconfirmed. */
  readonly hole: Millimetres;
  readonly holeConfirmed: boolean;
  /** Table 9. */
  readonly leastDepth: Millimetres;
  readonly residualCover: Millimetres;
  /** Nm. */
  readonly torque: number;
  /** Table 10. */
  readonly leastSpacing: Millimetres;
  /** The fixed part of Table 12. */
  readonly edge: { readonly hammer: Millimetres; readonly pneumatic: Millimetres };
}

// prettier-ignore
export const RODS: Readonly<Record<RodSize, Rod>> = {
  M12: { diameter: 12, area: 84.3, hole: 14, holeConfirmed: true, leastDepth: 160, residualCover: 35,
         torque: 40, leastSpacing: 72, edge: { hammer: 45, pneumatic: 50 } },
  M16: { diameter: 16, area: 157, hole: 18, holeConfirmed: false, leastDepth: 160, residualCover: 40,
         torque: 80, leastSpacing: 96, edge: { hammer: 50, pneumatic: 55 } },
  M20: { diameter: 20, area: 245, hole: 22, holeConfirmed: false, leastDepth: 350, residualCover: 45,
         torque: 150, leastSpacing: 120, edge: { hammer: 55, pneumatic: 60 } },
  M24: { diameter: 24, area: 353, hole: 28, holeConfirmed: true, leastDepth: 420, residualCover: 60,
         torque: 200, leastSpacing: 144, edge: { hammer: 60, pneumatic: 60 } },
};

/** k_pi and k_d. Table 7. */
export function rodFactors(size: RodSize, d: Millimetres): { kPi: number; kD: number } {
  return size === 'M16' && d < 280 ? { kPi: 0.59, kD: 0.95 } : { kPi: 0.82, kD: 1 };
}

/** l_sw. Table 9. */
export function embedment(size: RodSize, h: Millimetres): Millimetres {
  return h - RODS[size].residualCover;
}

/** c_min = base + drift · l_sw. Table 12. */
export function edgeDistanceTerms(
  size: RodSize,
  drilling: DrillingMethod,
): { base: Millimetres; drift: number } {
  const pneumatic = drilling.startsWith('pneumatic');
  const unguidedDrift = pneumatic ? 0.08 : 0.06;
  return {
    base: RODS[size].edge[pneumatic ? 'pneumatic' : 'hammer'],
    drift: drilling.endsWith('guided') ? 0.02 : unguidedDrift,
  };
}
