import type { Megapascals, Millimetres } from '../../design/fields';
import type { ColumnPosition } from '../../design/schema';
import type { PartialFactors } from '../term';
import type { RefinedKe } from './ke';

/** What a load–rotation code sets, whatever the support. A design situation is the same with other `factors`. */
export interface RotationParameters {
  readonly factors: PartialFactors;
  readonly largestFck: Megapascals;
  readonly coversMixedAggregate: boolean;
  readonly isSuperseded: boolean;
  /** Of approximation. A code without them works as level 2. */
  readonly hasLevels: boolean;
  readonly approximateKe: Readonly<Record<ColumnPosition | 'wall', number>>;
  readonly refinedKe: RefinedKe;
  /** The share of the load that the yielding shear reinforcement must carry, or collapse protection is needed. */
  readonly collapseProtectionBelow: number | undefined;
  readonly detailing: Detailing;
}

/** The limits of shear reinforcement, for the check and for automatic design. */
export interface Detailing {
  readonly leastDepth: Millimetres;
  readonly leastRows: number;
  /** In d_v from the face: the elements in this band count, and none may stand before it. */
  readonly band: readonly [from: number, to: number];
  /** In d_v: the largest gap along the first two rows. */
  readonly innerGap: number;
  /** In d_v: the largest gap along the last row that counts in full. */
  readonly outerGap: number;
  largestDiameter(d: Millimetres): Millimetres;
  /** The largest s_0 and s_1 of ordinary links and studs. */
  largestRadialSpacing(d: Millimetres): Millimetres;
}
