import {
  concreteCriterion,
  type CrossingSteel,
  forceOn,
  reinforcedCriterion,
  type Section,
  strutCriterion,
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

/** k_sys. DURA report, 4.2. */
export function systemFactor({ concrete, cages, sElements }: DuraSections): number {
  if (concrete === 'rc-m') return sElements ? 1.5 : 2;
  return cages && sElements ? 3 : 2.5;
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
    criteria.set('strut', strutCriterion(model, column, kSys));
    if (sElements) criteria.set('outsideSElements', beyond(sElements.outside));
  }
  if (outsideCages) criteria.set('outside', concreteCriterion(model, outsideCages));
  return criteria;
}
