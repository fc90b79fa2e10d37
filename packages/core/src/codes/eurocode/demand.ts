import type { Kilonewtons, Megapascals, Millimetres, SquareMillimetres } from '../../design/fields';
import { effectiveYieldStrength, rowFactor, steelPerRow } from './formulas';
import type { ControlSections, PlainSlab, Section } from './section';
import type { EurocodeSteel } from './steel';

/** κ of the first two rows under the DIN annex. Hilti 2025, 3.4.1. */
export const FIXED_ROW_FACTORS = [2.5, 1.4] as const;
/** Of A_sw,1+2, in each further row of a foundation. Hilti 2025, 3.4.1. */
export const FURTHER_ROW_SHARE = 0.33;

type Strength = Pick<EurocodeSteel, 'fywd' | 'postInstalled'>;

/** What one load asks of the reinforcement, wherever the rows stand. */
export class SteelDemand {
  readonly fywdEf: Megapascals;
  /** The section that sizes the steel: a pin may not lower the load that the iteration finds. */
  readonly section: Section;
  /** β·V_Ed, less any soil relief. */
  readonly force: Kilonewtons;
  /** 0.75·k_d·v_Rd,c. */
  readonly concreteShare: Megapascals;
  /** The least length of the outer perimeter. Hilti 2025, Eq. 17. */
  readonly uOut: Millimetres;
  /** Under the DIN annex a foundation's first two rows carry the whole load. Hilti 2025, Eq. 12 and 22. */
  readonly Asw12: SquareMillimetres | undefined;
  /** How far from the face a row still crosses the crack. */
  readonly crack: Millimetres;
  private readonly strength: Megapascals;

  constructor(
    private readonly slab: PlainSlab,
    { reported, critical }: ControlSections,
    private readonly steel: Strength,
  ) {
    const { d, isFoundation } = slab.perimeters.site;
    const { kPi, kD } = steel.postInstalled ?? { kPi: 1, kD: 1 };
    const forceAt = ({ beta, V }: Section): Kilonewtons => beta.value * V;
    this.section = forceAt(critical) > forceAt(reported) ? critical : reported;
    this.force = forceAt(this.section);
    this.crack = isFoundation ? Math.min(critical.perimeter.distance, reported.perimeter.distance) : Infinity;
    this.fywdEf = effectiveYieldStrength(d, steel.fywd);
    this.strength = kPi * this.fywdEf;
    this.concreteShare = 0.75 * kD * slab.concrete.vBesideSteel * this.section.enhancement;
    this.uOut = (this.force * 1e3) / (slab.concrete.vOut * d);
    this.Asw12 = isFoundation && slab.annex.german ? (this.force * 1e3) / this.strength : undefined;
  }

  AswCrit(sr: Millimetres): SquareMillimetres {
    const { vEd, perimeter } = this.section;
    return steelPerRow(vEd - this.concreteShare, this.strength, sr, perimeter.length);
  }

  /** κ of the row at `place`, counted from the support. */
  rowFactor(place: number, distance: Millimetres): number {
    const fixed = this.slab.annex.german ? FIXED_ROW_FACTORS[place] : undefined;
    if (fixed === undefined || !this.steel.postInstalled) return fixed ?? 1;
    const { vEd, perimeter } = this.section;
    return rowFactor(
      vEd,
      this.concreteShare,
      this.slab.perimeters.at(distance).length,
      perimeter.length,
      fixed,
    );
  }

  rowArea(place: number, distance: Millimetres, sr: Millimetres): SquareMillimetres {
    if (this.Asw12 !== undefined) return this.Asw12 * (place < 2 ? 0.5 : FURTHER_ROW_SHARE);
    return this.rowFactor(place, distance) * this.AswCrit(sr);
  }

  /** Eq. 6.52 counts on 1.5d/s_r rows. Where fewer cross the crack, those must hold that much steel. */
  areaAcrossCrack(): SquareMillimetres {
    return this.AswCrit(1.5 * this.slab.perimeters.site.d);
  }
}
