import type { ColumnPosition } from '../../design/schema';
import type { Source } from '../../result/types';
import { hilti } from './sources';

/** Nationally determined parameters. Hilti 2025, sections 3.3 and 3.4. */
export interface Annex {
  /** Whether the German annex's own rules apply, beyond the numbers below. */
  readonly german: boolean;
  readonly alphaCc: number;
  readonly largestFck: number;
  /** v_Rd,max over v_Rd,c. */
  readonly kMax: number;
  /** The least refined β. */
  readonly leastBeta: number;
  readonly approximateBeta: Readonly<
    Record<ColumnPosition, number> & { 'wall-end'?: number; 'wall-corner'?: number }
  >;
  readonly kMaxSource: Source;
  /** The l_H/h_H from which a head is checked inside too. */
  readonly slenderHead: number;
}

export const RECOMMENDED_VALUES: Annex = {
  german: false,
  alphaCc: 1,
  largestFck: 90,
  kMax: 1.5,
  slenderHead: 2,
  leastBeta: 1,
  approximateBeta: { interior: 1.15, edge: 1.4, corner: 1.5 },
  kMaxSource: hilti('Eq. 14'),
};

export const DIN_ANNEX: Annex = {
  german: true,
  alphaCc: 0.85,
  largestFck: 100,
  kMax: 1.4,
  slenderHead: 1.5,
  leastBeta: 1.1,
  approximateBeta: { interior: 1.1, edge: 1.4, corner: 1.5, 'wall-end': 1.35, 'wall-corner': 1.2 },
  kMaxSource: { clause: 'DIN EN 1992-1-1/NA, Eq. NA.6.53.1' },
};
