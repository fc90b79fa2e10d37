import type { Kilonewtons, Megapascals, Millimetres, SquareMillimetres } from '../../design/fields';
import { OutOfScope } from '../../messages/message';
import { type Formula, type Term, tex } from '../term';
import type { Annex } from './annex';
import { type RowSteel, sharedLoad, wholeLoad } from './row-steel';
import type { ControlSections, PlainSlab, Section } from './section';
import { amendedBy, type EurocodeSteel } from './steel';

const forceAt = ({ beta, V }: Section): Kilonewtons => beta.value * V;

/** What one load asks of the reinforcement, wherever the rows stand. */
export class SteelDemand {
  readonly fywd: Megapascals;
  readonly fywdEf: Term;
  readonly stress: Formula;
  /** The section that sizes the steel: a pin may not lower the load that the iteration finds. */
  readonly section: Section;
  /** β·V_Ed in N, less any soil relief. */
  readonly force: Formula;
  /** v_c. */
  readonly concreteShare: Term;
  readonly vOut: Term;
  /** The least length of the outer perimeter. Hilti 2025, Eq. 17. */
  readonly uOut: Millimetres;
  /** How far from the face a row still crosses the crack. */
  readonly crack: Millimetres;
  readonly rows: RowSteel;
  /** Where the first two rows carry the whole load. */
  readonly Asw12: SquareMillimetres | undefined;

  constructor(
    readonly slab: PlainSlab,
    { reported, critical }: ControlSections,
    steel: Pick<EurocodeSteel, 'fywd' | 'amend'>,
    /** As the reinforcement's approval amends it. */
    readonly annex: Annex = amendedBy(steel, slab.annex),
  ) {
    const { d, isFoundation } = slab.perimeters.site;
    this.section = forceAt(critical) > forceAt(reported) ? critical : reported;
    this.force = {
      value: forceAt(this.section) * 1e3,
      formula: tex`[beta] \cdot ${slab.loadFormula} \cdot 10^3`,
    };
    this.crack = isFoundation ? Math.min(critical.perimeter.distance, reported.perimeter.distance) : Infinity;
    this.fywd = steel.fywd(annex.factors);
    this.fywdEf = annex.effectiveYieldStrength(d, this.fywd);
    this.stress = annex.steelStress(this.fywdEf.value);
    // The formula reads the section's v_Rd,c, which has the factor 2d/a in it.
    const { value, formula, source } = annex.concreteShare(slab.concrete);
    this.concreteShare = { value: value * this.section.enhancement, formula, source };
    this.vOut = annex.outerStrength(slab.concrete);
    // An approval's strength may give out before the annex's, and a negative u_out would be met by any layout.
    if (this.vOut.value <= 0) throw new OutOfScope('scope.tooMuchTension');
    this.uOut = this.force.value / (this.vOut.value * d);
    this.rows =
      isFoundation && annex.foundationRows ? wholeLoad(this, annex.foundationRows) : sharedLoad(this);
    this.Asw12 = this.rows.Asw12;
  }

  /** A_sw,crit: one row's steel for the stress that the concrete leaves to it. EN 1992-1-1:2004, Eq. 6.52. */
  AswCrit(sr: Millimetres): SquareMillimetres {
    const { vEd, perimeter } = this.section;
    return (Math.max(0, vEd - this.concreteShare.value) / (1.5 * this.stress.value)) * sr * perimeter.length;
  }

  /** What the row at `place`, counted from the support, must hold. */
  rowArea(place: number, distance: Millimetres, sr: Millimetres): SquareMillimetres {
    return this.rows.area(place, distance, sr);
  }

  /** Eq. 6.52 counts on 1.5d/s_r rows. Where fewer cross the crack, those must hold that much steel. */
  areaAcrossCrack(): SquareMillimetres {
    return this.AswCrit(1.5 * this.slab.perimeters.site.d);
  }
}
