import {
  concreteCriterion,
  type CrossingSteel,
  forceOn,
  reinforcedCriterion,
  type Section,
  strutCriterion,
  yieldForceOf,
} from '../../codes/load-rotation/criteria';
import type { CrackModel, ShearBar } from '../../codes/load-rotation/formulas';
import type { Criterion } from '../../codes/load-rotation/solver';
import type { Concrete } from '../../codes/sia262-2013/formulas';
import type { Kilonewtons, Millimetres, SquareMillimetres } from '../../design/fields';
import { barArea } from '../../layout/bars';

/** A section, with the plan area of the cages from 0.25 d_v to d_v beyond what it surrounds. */
export interface CagedSection extends Section {
  readonly band: SquareMillimetres;
}

export interface Cages {
  readonly bar: ShearBar;
  /** ρ_w. */
  readonly ratio: number;
}

/** A DURA design, measured. */
export interface DuraSections {
  readonly concrete: Concrete;
  readonly column: CagedSection;
  readonly cages?: Cages;
  /** u_1. The test slabs have none. */
  readonly outsideCages?: Section;
  readonly sElements?: { readonly steel: CrossingSteel; readonly outside: CagedSection };
  readonly outsideHead?: CagedSection;
}

export type DuraRule = 'inside' | 'strut' | 'outside' | 'outsideSElements' | 'outsideHead' | 'strutAtHead';

/** The band that counts starts here, as a share of d_v. DURA report, 4.1. */
export const CAGE_BAND_START = 0.25;

export function cageRatio(legs: number, diameter: Millimetres, spacing: Millimetres): number {
  return (legs * barArea(diameter)) / spacing ** 2;
}

/** The least ρ_w of the DURA report's tests. */
export const LEAST_TESTED_RATIO = 0.005;

/** k_sys of cages or S-elements, or of both where one is a token. DURA report, 4.2. */
export function systemFactor({ concrete, sElements }: DuraSections): number {
  if (concrete === 'rc-m') return sElements ? 1.5 : 2;
  return 2.5;
}

/** k_sys of both together. */
export const COMBINED_FACTOR = 3;
/** It holds only up to this many times the legs' force, so that they carry a fifth of the load. */
export const LOAD_PER_LEG_FORCE = 5;

/** The yielding S-elements' force for k_e = 1, where both parts are in earnest: ρ_w ≥ 0.5 %, and 30° to 60°. */
export function combinedLegForce({ concrete, cages, sElements }: DuraSections): Kilonewtons | undefined {
  if (concrete === 'rc-m' || !cages || !sElements || cages.ratio < LEAST_TESTED_RATIO) return undefined;
  const { steel } = sElements;
  return steel.bar.angle <= Math.PI / 3 + 1e-9 ? yieldForceOf(steel) : undefined;
}

function columnStrut(model: CrackModel, sections: DuraSections): Criterion {
  const single = strutCriterion(model, sections.column, systemFactor(sections));
  const legs = combinedLegForce(sections);
  if (legs === undefined) return single;
  const combined = strutCriterion(model, sections.column, COMBINED_FACTOR);
  return (a, b) => Math.max(single(a, b), Math.min(combined(a, b), LOAD_PER_LEG_FORCE * legs));
}

/** V_Rds,min for k_e = 1. DURA report, Eq. 17. */
export function leastResistance({ ratio, bar }: Cages, column: Section): Kilonewtons {
  return forceOn(0.9 * ratio * bar.fy, column);
}

export function cageSteel(cages: Cages | undefined, { band }: CagedSection): CrossingSteel[] {
  return cages ? [{ bar: cages.bar, area: cages.ratio * band }] : [];
}

/** The criteria of the DURA report: chapter 4 at the design level, chapter 3 at the mean level. */
export function duraCriteria(
  model: CrackModel,
  sections: DuraSections,
  level: 'design' | 'mean',
): Map<DuraRule, Criterion> {
  const { column, cages, outsideCages, sElements, outsideHead } = sections;
  const kSys = systemFactor(sections);
  const beyond = (section: CagedSection): Criterion =>
    reinforcedCriterion(model, section, cageSteel(cages, section));
  const criteria = new Map<DuraRule, Criterion>();
  if (outsideHead) {
    criteria.set('outsideHead', beyond(outsideHead));
    if (cages) criteria.set('strutAtHead', strutCriterion(model, outsideHead, kSys, column));
  } else {
    const steel = [...cageSteel(cages, column), ...(sElements ? [sElements.steel] : [])];
    const together = reinforcedCriterion(model, column, steel);
    const floor = cages && level === 'design' ? leastResistance(cages, column) : 0;
    criteria.set('inside', (a, b) => Math.max(together(a, b), floor));
    criteria.set('strut', columnStrut(model, sections));
    if (sElements) criteria.set('outsideSElements', beyond(sElements.outside));
  }
  if (outsideCages) criteria.set('outside', concreteCriterion(model, outsideCages));
  return criteria;
}
