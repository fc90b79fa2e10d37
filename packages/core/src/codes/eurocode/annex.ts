import type { Megapascals, Millimetres } from '../../design/fields';
import type { ColumnPosition } from '../../design/schema';
import type { Source } from '../../result/types';
import type { Perimeters } from '../../site/perimeters';
import type { Site } from '../../site/site';
import type { Formula, PartialFactors, Stated, Term } from '../term';
import type { Concrete } from './concrete';
import type { SteelDemand } from './demand';

/**
 * All that a national annex to EN 1992-1-1:2004 may set. A rule reads its parameters from `this`, so that an annex
 * which spreads another changes a number and keeps the rule. A design situation is the annex with other `factors`.
 */
export interface Annex extends ConcreteRules, SteelRules {}

interface ConcreteRules {
  readonly factors: PartialFactors;
  readonly largestFck: Megapascals;
  readonly alphaCc: number;

  /** The sides that count of a rectangular support with sides a ≥ b. Without it, the whole support counts. */
  readonly countedSides: ((a: Millimetres, b: Millimetres, d: Millimetres) => CountedSides) | undefined;
  /** r_cont less 2d of a squat rectangular head with sides l1 ≤ l2. Without it, the head counts as it is. */
  readonly squatHeadRadius: ((l1: Millimetres, l2: Millimetres) => Term) | undefined;
  /** The l_H/h_H from which a head is checked inside too. */
  readonly slenderHead: Stated;

  /** A wall without a value needs the user's β. */
  readonly approximateBeta: Readonly<
    Record<ColumnPosition, number> & { 'wall-end'?: number; 'wall-corner'?: number; source: Source }
  >;
  /** Of Eq. 6.39 with two moments. */
  readonly refinedBetaSource: Source;
  /** For a refined β and the user's. */
  readonly leastBeta: Stated | undefined;
  /** Whether a refined β takes the reduced perimeter u1* at an edge or a corner. */
  readonly reducesPerimeterAtEdges: boolean;

  /** C_Rd,c·γ_c. */
  readonly cRdc: number;
  readonly k1: number;
  /** ρ_l, from the geometric mean of both directions. */
  flexuralRatio(this: Annex, mean: Formula, fcd: Megapascals, fyk: Megapascals): Term;
  /** C_Rd,c. */
  strengthFactor(this: Annex, perimeters: Perimeters): Term;
  /** v_min. */
  leastStrength(this: Annex, site: Site, k: number): Term;
  /** v_Rd,c without prestress. */
  plainStrength(this: Annex, concrete: Pick<Concrete, 'CRdc' | 'k' | 'rho' | 'fck' | 'vMin'>): Term;

  /** u0. Without `atEdge`, an edge or a corner does not shorten it. */
  readonly loadedPerimeter: {
    readonly source: Source;
    readonly atEdge?: (
      position: ColumnPosition,
      c1: Millimetres,
      c2: Millimetres,
      d: Millimetres,
    ) => Millimetres;
  };
  /** Without it, k_max limits a slab without shear reinforcement too. */
  readonly faceStrut: FaceStrutRule | undefined;

  readonly leastMoments: LeastMomentShares | undefined;
}

/** The part of an annex that a product's approval may amend. */
export interface SteelRules {
  /** v_Rd,max over v_Rd,c. */
  readonly kMax: Stated;
  /** What v_Ed is checked against, from v_Rd,max. */
  strutResistance(this: Annex, vRdMax: Megapascals): Stated & { readonly symbol: string };
  /** f_ywd,ef. */
  effectiveYieldStrength(this: Annex, d: Millimetres, fywd: Megapascals): Term;
  /** The stress with which the steel counts. */
  steelStress(this: Annex, fywdEf: Megapascals): Formula;
  /** The v_Rd,c of which the concrete keeps a share beside the steel. */
  strengthBesideSteel(this: Annex, concrete: Concrete): Formula;
  /** That share, before a foundation's factor 2d/a. */
  concreteShare(this: Annex, concrete: Concrete): Term;
  /** Of A_sw,crit, and of each row's check. */
  readonly rowSteelSources: { readonly required: Source; readonly check: Source };
  /** κ of the first rows. Further rows have 1. */
  readonly rowFactors: { readonly values: readonly number[]; readonly source: Source };
  /** The κ that counts for the row at `place`, from its value in `rowFactors`. */
  rowFactor(this: Annex, listed: number, demand: SteelDemand, place: number, distance: Millimetres): Term;
  /** Where a foundation's steel carries the whole load: the share of each of the first rows, and of further ones. */
  readonly foundationRows:
    { readonly shares: readonly number[]; readonly further: number; readonly source: Source } | undefined;
  /** From the last row to the outer perimeter, in d. */
  readonly outerDistance: Stated;
  /** v_Rd,c on the outer perimeter. */
  outerStrength(this: Annex, concrete: Concrete): Term;

  readonly leastThickness: Stated | undefined;
  readonly leastRows: Stated;
  readonly spacing: Readonly<Record<'slab' | 'compactFoundation' | 'slenderFoundation', Spacing>>;
  /** How far a single element may stand from its place, in d. */
  readonly positionTolerance: Stated;
  /** In d. */
  readonly largestLinkDiameter: Stated | undefined;
  /** A_sw,min of one element. */
  leastElementArea(this: Annex, site: Site, fywd: Megapascals, sr: Millimetres): Term & Stated;
}

export interface CountedSides {
  readonly a1: Millimetres;
  readonly b1: Millimetres;
}

export interface FaceStrutRule {
  /** ν. */
  efficiency(fck: Megapascals): Term;
  /** v_Rd,max on u0, over ν·f_cd. */
  readonly factor: Stated;
}

/** In d, by the name of the rule that checks each. */
export interface Spacing {
  /** The first row, from the face. */
  readonly s0Min: Stated;
  readonly s0Max: Stated;
  /** The second row, from the face. */
  readonly secondRowMin?: Stated;
  readonly secondRowMax?: Stated;
  /** Between the first two rows, where that is not `srMax`. */
  readonly srFirstMax?: Stated;
  readonly srMax: Stated;
  /** Along a row, inside and outside the control perimeter. */
  readonly stInside: Stated;
  readonly stOutside: Stated;
}

/** η in m_Ed ≥ η·V_Ed, for the bars of each face. */
export type LeastMomentShares = { readonly source: Source } & Readonly<
  Record<
    'interior' | 'alongEdge' | 'acrossEdge' | 'corner',
    { readonly top: number; readonly bottom: number }
  >
>;
