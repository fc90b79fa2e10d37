import type { Millimetres } from '../design/fields';
import type { ResolvedProperties } from '../design/properties';
import type { ResistanceCheck } from '../result/types';
import type { Verdict } from '../result/verdict';
import type { PlacedBox } from './boxes';
import type { JointGrade, JointModel } from './catalogue';
import type { EdgeLinks, Joint, SlabLinks } from './schema';

/** A section across the joint. The box is centred in the slab's depth. The data sheet has no bar lengths. */
export interface JointSection {
  readonly h: Millimetres;
  readonly cover: Millimetres;
  /** D, the box's size in the slab's depth. */
  readonly boxWidth: Millimetres;
  /** A, over the outside of the two legs. */
  readonly loopWidth: Millimetres;
  readonly diameter: Millimetres;
  /** Of the loops, along the joint. */
  readonly barSpacing: Millimetres;
  readonly dv: Millimetres;
  /** The two bars along the loop that make the anchorage total. */
  readonly anchorBars?: { readonly count: number; readonly diameter: Millimetres };
  /** As given, or else as Table 2 prescribes. */
  readonly edgeLinks?: EdgeLinks;
  readonly slabLinks?: SlabLinks;
  readonly supportHeight?: Millimetres;
}

export interface JointResult extends Verdict {
  readonly slab: string;
  readonly id: string;
  /** From the joint's `from` to its `to`. */
  readonly boxes: readonly PlacedBox[];
  readonly section?: JointSection;
}

/** A joint within the method's range, with all that does not depend on the load. */
export interface JointCase {
  readonly joint: Joint;
  readonly model: JointModel;
  readonly properties: ResolvedProperties;
  readonly grade: JointGrade;
  readonly length: Millimetres;
  /** The length of the boxes that have a published resistance. */
  readonly carrying: Millimetres;
}

/** What one load gives in one direction. */
export interface Findings {
  readonly values: Readonly<Record<string, number>>;
  readonly checks: readonly ResistanceCheck[];
}
