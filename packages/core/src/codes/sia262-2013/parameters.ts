import { KE_ON_PERIMETER } from '../load-rotation/ke';
import type { RotationParameters } from '../load-rotation/parameters';

/** Up to each d, the largest diameter. */
const LARGEST_DIAMETERS = [
  [180, 14],
  [220, 16],
  [260, 18],
  [340, 20],
  [600, 25],
] as const;

export const SIA_262_2013: RotationParameters = {
  // Materials
  factors: { gammaC: 1.5, gammaS: 1.15 },
  largestFck: 100,
  coversMixedAggregate: true,

  // 4.3.6 Punching
  isSuperseded: false,
  hasLevels: true,
  approximateKe: { interior: 0.9, edge: 0.7, corner: 0.65, wall: 0.75 },
  refinedKe: KE_ON_PERIMETER,
  // DURA report, Eq. 18, after fib Model Code 2010.
  collapseProtectionBelow: 0.5,

  // 5.5.3 Detailing. The diameters are those of the ancoPLUS report, Table 1.
  detailing: {
    leastDepth: 160,
    leastRows: 2,
    // 4.3.6.5.4
    band: [0.35, 1],
    innerGap: 1.5,
    outerGap: 3,
    largestDiameter: (d) => LARGEST_DIAMETERS.find(([depth]) => d <= depth)?.[1] ?? 30,
    largestRadialSpacing(d) {
      if (d <= 160) return 0.6 * d;
      if (d <= 180) return 0.66 * d;
      return d <= 340 ? 0.75 * d : 200 + d / 6;
    },
  },
};
