// Product data from "Données techniques pour les fers d'attente AT-cisa", 01.01.2023, ST models.
import type { Millimetres } from '../design/fields';
import type { EdgeLinks } from './schema';

/** f_ck of the tables' columns. Only Table 3 has C20/25. */
export const JOINT_GRADES = [20, 25, 30] as const;
export type JointGrade = (typeof JOINT_GRADES)[number];

/** Cells in kN/m, by f_ck. */
export type JointCells = Readonly<Partial<Record<JointGrade, number>>>;

export const BAR_SPACING: Millimetres = 150;
export const BOX_STEP: Millimetres = 300;
export const SHORT_BOX: Millimetres = 600;
export const FULL_BOX: Millimetres = 900;
export const LONGEST_BOX: Millimetres = 3000;

export interface BoxSize {
  /** The width in the model's name. */
  readonly name: number;
  /** D. */
  readonly width: Millimetres;
  /** A. Table 3's d_v follows from it when it is measured over the outside of the two legs. */
  readonly loopWidth: Millimetres;
  readonly dv: Millimetres;
  readonly kx: number;
  /** Table 3. */
  readonly withoutLinks: JointCells;
  /** The least that Table 2 asks for. */
  readonly edgeLinks: EdgeLinks;
}

export interface JointModel {
  readonly name: string;
  readonly size: BoxSize;
  readonly diameter: Millimetres;
  /** Table 1, for boxes of 90 cm and more. */
  readonly partial: JointCells;
  readonly total: JointCells;
  /** Table 1 for a 60 cm box: its own row, the same as for longer boxes, or not made. */
  readonly shortBox: JointCells | 'same' | 'none';
  /** Table 2. */
  readonly withLinks: JointCells;
}

const cells = (c25: number, c30: number): JointCells => ({ 25: c25, 30: c30 });
const links = (count: number, spacing: Millimetres): EdgeLinks => ({ count, diameter: 10, spacing });

// prettier-ignore
const SIZES = {
  120: { name: 120, width: 122, loopWidth: 100, dv: 105, kx: 1,    edgeLinks: links(2, 40), withoutLinks: { 20: 94,  25: 105, 30: 115 } },
  150: { name: 150, width: 150, loopWidth: 130, dv: 134, kx: 1,    edgeLinks: links(2, 50), withoutLinks: { 20: 120, 25: 134, 30: 147 } },
  190: { name: 190, width: 186, loopWidth: 166, dv: 169, kx: 1,    edgeLinks: links(3, 50), withoutLinks: { 20: 152, 25: 169, 30: 185 } },
  240: { name: 240, width: 240, loopWidth: 220, dv: 223, kx: 0.88, edgeLinks: links(3, 70), withoutLinks: { 20: 176, 25: 196, 30: 216 } },
} as const satisfies Record<number, BoxSize>;

export const BOX_SIZES: readonly BoxSize[] = Object.values(SIZES);

type Row = readonly [
  name: string,
  partial: JointCells,
  own?: Partial<Pick<JointModel, 'total' | 'shortBox'>>,
];

/** Models of one width and diameter share Table 2's row and Table 1's merged cell for total anchorage. */
function group(
  size: BoxSize,
  diameter: Millimetres,
  shared: { total?: JointCells; withLinks: JointCells },
  rows: readonly Row[],
): JointModel[] {
  const { total, withLinks } = shared;
  return rows.map(([name, partial, own]) => {
    return { name, size, diameter, partial, total: total ?? partial, shortBox: 'same', withLinks, ...own };
  });
}

/** The models that are anchored as well without the bars in the loop, and have a row for 60 cm. */
const deepLoop = (name: string, long: JointCells, short: JointCells): Row => [
  name,
  long,
  { total: long, shortBox: short },
];

/** In the order of Table 1. */
export const JOINT_MODELS: readonly JointModel[] = [
  ...group(SIZES[120], 10, { total: cells(259.3, 292.8), withLinks: cells(182.2, 182.2) }, [
    ['S120-10-15', cells(183.7, 207.4)],
    ['120-10-15', cells(259.3, 292.8)],
  ]),
  ...group(SIZES[150], 10, { total: cells(447.3, 477.9), withLinks: cells(182.2, 182.2) }, [
    ['150-10-15', cells(273.2, 308.5)],
    ['150-10-15X', cells(273.2, 308.5), { shortBox: 'none' }],
    ['150-10-15Y', cells(360.3, 406.8)],
    ['150-10-15Z', cells(447.3, 477.9)],
  ]),
  ...group(SIZES[150], 12, { total: cells(521.8, 589.2), withLinks: cells(219.6, 244.9) }, [
    ['150-12-15X', cells(301.0, 339.9)],
    ['150-12-15Y', cells(417.4, 471.3)],
    ['150-12-15Z', cells(521.8, 589.2)],
  ]),
  ...group(SIZES[190], 10, { total: cells(465.2, 498.1), withLinks: cells(205.4, 244.9) }, [
    ['190-10-15', cells(291.2, 328.8)],
    ['190-10-15X', cells(291.2, 328.8), { shortBox: 'none' }],
    ['190-10-15Y', cells(378.2, 427.1)],
    ['190-10-15Z', cells(465.2, 498.1)],
  ]),
  // No value for total anchorage is printed for this group, and its last row is shifted.
  ...group(SIZES[190], 12, { withLinks: cells(219.6, 244.9) }, [
    ['190-12-15X', cells(319.0, 360.2)],
    ['190-12-15Y', cells(435.3, 491.6)],
    ['190-12-15Z', cells(539.7, 609.5)],
  ]),
  ...group(SIZES[190], 14, { total: cells(614.2, 693.6), withLinks: cells(256.2, 285.7) }, [
    ['190-14-15X', cells(319.0, 360.2)],
    ['190-14-15Y', cells(492.4, 556.0)],
    ['190-14-15Z', cells(614.2, 693.6)],
    deepLoop('190-14-15Z3', cells(736.1, 831.2), cells(706.8, 798.2)),
  ]),
  ...group(SIZES[240], 10, { total: cells(492.2, 528.6), withLinks: cells(290.0, 348.0) }, [
    ['240-10-15', cells(318.1, 359.2)],
    ['240-10-15X', cells(318.1, 359.2)],
    ['240-10-15Y', cells(405.1, 457.5)],
    ['240-10-15Z', cells(492.2, 528.6)],
  ]),
  ...group(SIZES[240], 12, { total: cells(566.7, 639.9), withLinks: cells(290.0, 348.0) }, [
    ['240-12-15X', cells(345.9, 390.6)],
    ['240-12-15Y', cells(462.2, 522.0)],
    ['240-12-15Z', cells(566.7, 639.9)],
  ]),
  ...group(SIZES[240], 14, { total: cells(641.2, 724.0), withLinks: cells(290.0, 348.0) }, [
    ['240-14-15X', cells(345.9, 390.6)],
    ['240-14-15Y', cells(519.3, 586.4)],
    ['240-14-15Z', cells(641.2, 724.0)],
    deepLoop('240-14-15Z3', cells(763.0, 861.6), cells(733.8, 828.6)),
    deepLoop('240-14-15Z4', cells(890.7, 906.2), cells(733.8, 828.6)),
  ]),
];

export function findJointModel(name: string): JointModel | undefined {
  return JOINT_MODELS.find((model) => model.name === name);
}

/** The highest tabulated grade that the concrete reaches. */
export function tabulatedGrade(fck: number): JointGrade | undefined {
  return JOINT_GRADES.findLast((grade) => grade <= fck);
}

/** The shortest box of a model that has a published resistance. */
export function shortestBox(model: JointModel): Millimetres {
  return model.shortBox === 'none' ? FULL_BOX : SHORT_BOX;
}
