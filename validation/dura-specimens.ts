/** A slab of the test table in "Durchstanzbewehrung Gutachten" (Kenel and Lips, 2019), section 2.4. */
export interface Specimen {
  readonly number: number;
  /** The side of a square column, or the diameter of a round one. */
  readonly column: number;
  readonly d: number;
  readonly rho: number;
  readonly fcm: number;
  /** The failure load in kN. */
  readonly load: number;
  readonly cages?: { readonly legs: number; readonly diameter: number; readonly spacing: number };
  readonly head?: { readonly side: number; readonly level: number };
  /** The slab's side or diameter. */
  readonly size: number;
  /** Slab and column are both round. */
  readonly round: boolean;
  readonly dg: number;
  readonly concrete: 'normal' | 'rc-m';
}

const EPFL = { size: 3000, round: false, dg: 16, concrete: 'normal' } as const;
const EMPA = { size: 3300, round: true, dg: 32, concrete: 'normal' } as const;
const HSLU = { size: 3300, round: false, dg: 32, concrete: 'rc-m' } as const;

const ONE_10 = { legs: 1, diameter: 10, spacing: 100 };
const ONE_12 = { legs: 1, diameter: 12, spacing: 150 };
const TWO_12 = { legs: 2, diameter: 12, spacing: 150 };
const TWO_12_WIDE = { legs: 2, diameter: 12, spacing: 200 };

type Row = [
  series: typeof EPFL | typeof EMPA | typeof HSLU,
  number: number,
  column: number,
  d: number,
  rhoPercent: number,
  fcm: number,
  load: number,
  cages?: Specimen['cages'],
  head?: Specimen['head'],
];

const ROWS: Row[] = [
  [EPFL, 1, 260, 206, 0.748, 36.2, 1066, ONE_10],
  [EPFL, 2, 260, 193, 1.628, 35.6, 1473, ONE_10],
  [EPFL, 3, 260, 204, 0.745, 35.3, 972, ONE_12],
  [EPFL, 4, 260, 196, 1.551, 37.2, 1266, ONE_12],
  [EPFL, 5, 260, 205, 0.741, 30.7, 1000, TWO_12],
  [EPFL, 6, 260, 204, 1.49, 33.8, 1345, TWO_12],
  [EPFL, 7, 340, 275, 0.767, 35.5, 1846, TWO_12_WIDE],
  [EPFL, 8, 340, 276, 1.463, 35.8, 2741, TWO_12_WIDE],
  [EPFL, 16, 260, 208, 1.415, 40.1, 1511, undefined, { side: 960, level: 46 }],
  [EPFL, 17, 260, 208, 1.51, 39.9, 2147, ONE_10, { side: 600, level: 44 }],
  [EPFL, 18, 260, 207, 0.744, 40.7, 1115, undefined, { side: 820, level: 45 }],
  [EPFL, 19, 260, 219, 1.435, 38.6, 2103, undefined, { side: 1080, level: 0 }],
  [EPFL, 20, 260, 205, 1.532, 36.8, 2390, ONE_10, { side: 730, level: 0 }],
  [EPFL, 21, 340, 218, 1.441, 40.6, 2498, undefined, { side: 1400, level: 0 }],
  [EMPA, 22, 300, 230, 1.106, 24.0, 1516, ONE_10],
  [EMPA, 23, 300, 226, 1.39, 24.0, 1604, ONE_10],
  [EMPA, 24, 300, 226, 1.39, 24.0, 2039, ONE_10, { side: 600, level: 40 }],
  [HSLU, 25, 300, 235, 1.26, 39.9, 1768, ONE_10],
  [HSLU, 26, 300, 179, 1.34, 38.8, 1189, ONE_10],
  [HSLU, 27, 200, 178, 1.34, 40.7, 955, ONE_10],
];

export const SPECIMENS: readonly Specimen[] = ROWS.map(
  ([series, number, column, d, rhoPercent, fcm, load, cages, head]) => ({
    ...series,
    number,
    column,
    d,
    rho: rhoPercent / 100,
    fcm,
    load,
    cages,
    head,
  }),
);

/** The report gives neither the S-elements' legs, angle and reach (9 to 14) nor the special layout (15). */
export const NOT_RECOMPUTED = [9, 10, 11, 12, 13, 14, 15];
