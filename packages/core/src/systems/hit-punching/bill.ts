import type { Millimetres } from '../../design/fields';
import { barArea } from '../../layout/bars';
import { message } from '../../messages/message';
import { barMass, rounded, roundUp } from '../../quantities/measures';
import { rowSummary } from '../../quantities/rows';
import type { ArticleSpec, SystemBill } from '../../quantities/spec';
import { RODS } from './catalogue';
import { type HitPunching, ROD_SIZES, ROD_STEELS, type RodSize } from './schema';

export interface RodArticle {
  readonly kind: 'rod';
  readonly size: RodSize;
  readonly steel: HitPunching['steel'];
  readonly length: Millimetres;
  readonly embedment: Millimetres;
  readonly hole: Millimetres;
}

interface FillingSetArticle extends Pick<RodArticle, 'size' | 'steel'> {
  readonly kind: 'filling-set';
}

interface MortarArticle {
  readonly kind: 'mortar';
  /** ml. */
  readonly cartridge: number;
}

export type HitPunchingArticle = RodArticle | FillingSetArticle | MortarArticle;

const sizesOf = (rods: readonly RodArticle[]): RodSize[] =>
  ROD_SIZES.filter((size) => rods.some((one) => one.size === size));

const rod: ArticleSpec<RodArticle> = {
  rank: 100,
  getsSpares: true,
  code: ({ size, steel, length }) => `${size} ${steel} L${length}`,
  codeWords: () => [ROD_SIZES, ROD_STEELS, 'L…'],
  describe: (article) => message('article.rod', { ...article }),
  elements: () => 1,
  mass: ({ size, length }) => barMass(RODS[size].diameter, length),
  metres: ({ length }) => length / 1000,
  hole: ({ size, steel, hole, embedment }) => ({
    diameter: hole,
    depth: embedment,
    element: `${size} ${steel}`,
    unconfirmed: RODS[size].holeConfirmed ? undefined : size,
  }),
  assumed: (rods, { projection }) =>
    sizesOf(rods).map((size) => ({ path: ['projection', size], value: projection[size] })),
  notes: (rods, { projection }) => [
    ...sizesOf(rods).map((size) => message('bill.projection', { size, projection: projection[size] })),
    ...(rods.every(({ size }) => RODS[size].holeConfirmed) ? [] : [message('bill.unconfirmedHole')]),
  ],
};

const fillingSet: ArticleSpec<FillingSetArticle> = {
  rank: 200,
  accessory: true,
  getsSpares: true,
  code: ({ size, steel }) => `${size} ${steel}`,
  codeWords: () => [ROD_SIZES, ROD_STEELS],
  describe: (article) => message('article.filling-set', { ...article }),
  elements: () => 0,
};

const mortar: ArticleSpec<MortarArticle> = {
  rank: 300,
  accessory: true,
  getsSpares: true,
  code: ({ cartridge }) => `${cartridge}ml`,
  codeWords: () => ['…ml'],
  describe: (article) => message('article.mortar', { ...article }),
  elements: () => 0,
  cartridges: ({ cartridge }, volume, { mortarWaste }) => (volume * (1 + mortarWaste)) / cartridge,
  assumed: (_, { mortarWaste, cartridge }) => [
    { path: ['mortarWaste'], value: mortarWaste },
    { path: ['cartridge'], value: cartridge },
  ],
  notes: (_, { mortarWaste, cartridge }) => [
    message('bill.waste', { cartridge, waste: rounded(100 * mortarWaste, 2) }),
  ],
};

/** ml of mortar between one rod and its hole. */
function annulusVolume({ size, hole, embedment }: RodArticle): number {
  return ((barArea(hole) - barArea(RODS[size].diameter)) * embedment) / 1000;
}

export const hitPunchingBill: SystemBill<HitPunching, HitPunchingArticle> = {
  kinds: { rod, 'filling-set': fillingSet, mortar },
  items({ size, steel }, { result: { profile, elements } }, { projection, cartridge }) {
    const count = elements.length;
    if (!profile || count === 0) return [];
    const embedment = roundUp(profile.to - profile.from);
    const length = embedment + projection[size];
    const article: RodArticle = { kind: 'rod', size, steel, length, embedment, hole: RODS[size].hole };
    return [
      { article, amount: count },
      { article: { kind: 'filling-set', size, steel }, amount: count },
      { article: { kind: 'mortar', cartridge }, amount: count * annulusVolume(article) },
    ];
  },
  label: ({ size }, count) => message('overview.hit-punching', { count, size }),
  summary: ({ rows, size }) => rowSummary(rows, size),
};
