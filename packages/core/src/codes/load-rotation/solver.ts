import type { Kilonewtons } from '../../design/fields';

/** How a slab rotates under load. The rotation never falls as the load grows. */
export interface RotationCurve {
  readonly rotationAt: (load: Kilonewtons) => number;
  /** Where the curve turns horizontal. Infinite where the flexural resistance is not known. */
  readonly flexuralLoad: Kilonewtons;
}

/**
 * A failure criterion. The concrete's share falls with the rotation and the steel's share grows with it.
 * On the curve both arguments are equal; the solver sets them apart to bound the resistance over a range.
 */
export type Criterion = (concreteRotation: number, steelRotation: number) => Kilonewtons;

const PRECISION = 1e-10;

/** ψ = ψ_y · (V / V_flex)^1.5. DURA report, Eq. 1 and SIA 262 (59). */
export function rotationUnder(load: Kilonewtons, flexuralLoad: Kilonewtons, yieldRotation: number): number {
  const ratio = load / flexuralLoad;
  return yieldRotation * ratio * Math.sqrt(ratio);
}

/**
 * The lowest load at which the rising curve meets the criterion, whatever the flexural limit. With shear
 * reinforcement they can cross three times, so this drops only ranges proven free of a crossing.
 */
export function firstCrossing(curve: RotationCurve, criterion: Criterion): Kilonewtons {
  const ceiling = criterion(0, Infinity);
  if (!(ceiling > 0 && ceiling < Infinity)) return 0;
  const search = (low: number, lowRotation: number, high: number, highRotation: number): number => {
    if (criterion(highRotation, lowRotation) > high) return Infinity;
    if (high - low <= PRECISION * ceiling) return low;
    const middle = (low + high) / 2;
    const rotation = curve.rotationAt(middle);
    const below = search(low, lowRotation, middle, rotation);
    return below < Infinity ? below : search(middle, rotation, high, highRotation);
  };
  return Math.min(ceiling, search(0, curve.rotationAt(0), ceiling, curve.rotationAt(ceiling)));
}

/** The load at which the slab fails: its lowest crossing, and at most the flexural limit. */
export function failureLoad(curve: RotationCurve, criteria: readonly Criterion[]): Kilonewtons {
  return Math.min(curve.flexuralLoad, ...criteria.map((criterion) => firstCrossing(curve, criterion)));
}
