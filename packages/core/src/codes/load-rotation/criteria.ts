import type { Kilonewtons, Millimetres, SquareMillimetres } from '../../design/fields';
import { type CrackModel, type ShearBar, steelStress } from './formulas';
import type { Criterion } from './solver';

// Every criterion here is for k_e = 1. Each is proportional to k_e, which depends on the load.

/** A control section: the length that counts, and the depth that carries shear. */
export interface Section {
  readonly u: Millimetres;
  readonly dv: Millimetres;
}

/** The bars that cross the failure cone. */
export interface CrossingSteel {
  readonly bar: ShearBar;
  readonly area: SquareMillimetres;
}

/** What the bars carry across the slab once they yield. */
export const yieldForceOf = ({ area, bar }: CrossingSteel): Kilonewtons =>
  (area * bar.fy * Math.sin(bar.angle)) / 1000;

export const forceOn = (stress: number, { u, dv }: Section): Kilonewtons => (stress * u * dv) / 1000;

/** SIA 262 (57). */
export function concreteCriterion(model: Pick<CrackModel, 'concrete'>, section: Section): Criterion {
  return (rotation) => forceOn(model.concrete(rotation), section);
}

/** SIA 262 (67). */
export function steelCriterion(model: CrackModel, { bar, area }: CrossingSteel): Criterion {
  const stress = steelStress(model, bar);
  const factor = (area * Math.sin(bar.angle)) / 1000;
  return (_, rotation) => stress(rotation) * factor;
}

/** Concrete and steel together. DURA report, Eq. 16, 21 and 22. */
export function reinforcedCriterion(
  model: CrackModel,
  section: Section,
  steel: readonly CrossingSteel[],
): Criterion {
  return steel
    .map((crossing) => steelCriterion(model, crossing))
    .reduce((sum, share) => (a, b) => sum(a, b) + share(a, b), concreteCriterion(model, section));
}

/** SIA 262 (69). At a steel head the cap is still taken at the column. */
export function strutCriterion(
  model: CrackModel,
  section: Section,
  kSys: number,
  capAt = section,
): Criterion {
  const cap = forceOn(model.strutCap, capAt);
  return (rotation) => Math.min(forceOn(model.strut(rotation, kSys), section), cap);
}
