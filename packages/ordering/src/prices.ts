import {
  type ArticleKind,
  ARTICLE_KINDS,
  type Bill,
  type BillLine,
  LONGEST_ARTICLE_CODE,
  type Message,
  message,
  ownersOfKind,
  specOf,
} from '@punchline/core';
import { z } from 'zod';
import { isCurrency, type Money, PRICE_PATTERN, sumByCurrency, times, unitsOf } from './money';

/** What a price is for. */
export const PRICE_BASES = ['pack', 'piece', 'stud', 'kg', 'm', 'm2'] as const;
export type PriceBasis = (typeof PRICE_BASES)[number];

/** What a kind of article must know of its pieces for a price to be per that. */
const MEASURES = { stud: 'studs', kg: 'mass', m: 'metres', m2: 'squareMetres' } as const;

export const kindOfItem = (item: string): ArticleKind | undefined =>
  ARTICLE_KINDS.find((kind) => kind === item.split(' ')[0]);

export function basesFor(item: string): PriceBasis[] {
  const kind = kindOfItem(item);
  const owners = kind ? ownersOfKind(kind) : [];
  return PRICE_BASES.filter(
    (per) => per === 'pack' || per === 'piece' || owners.some(({ spec }) => MEASURES[per] in spec),
  );
}

const SYSTEMS_IN_CODES = ARTICLE_KINDS.flatMap(ownersOfKind)
  .flatMap(({ system, spec }) => (spec.shared ? [system.toUpperCase()] : []))
  .sort((a, b) => b.length - a.length);
const LOWER_CASE = new RegExp(
  [String.raw`^\S+`, ...SYSTEMS_IN_CODES, String.raw`(?<=\d)(ML\b|M2\b|X(?=\d))`].join('|'),
  'g',
);

/** An item as article codes spell it, whatever case and spacing it was typed in. */
export function tidyItem(text: string): string {
  return text
    .trim()
    .toUpperCase()
    .replace(/\s+/g, ' ')
    .replace(LOWER_CASE, (part) => part.toLowerCase());
}

const oneLine = z.string().regex(/^\P{Cc}*$/u);

export const priceTermsSchema = z
  .object({
    /** An article's code, or its first words: `rail studs D14` prices every such rail. */
    item: oneLine.max(LONGEST_ARTICLE_CODE).transform(tidyItem).refine(kindOfItem),
    articleNumber: oneLine.trim().max(100),
    packSize: z.int().min(1).max(100_000),
    price: z.string().regex(PRICE_PATTERN).nullable(),
    per: z.enum(PRICE_BASES),
    currency: z.string().trim().toUpperCase().refine(isCurrency),
  })
  .refine(({ item, per }) => !kindOfItem(item) || basesFor(item).includes(per), { path: ['per'] });

/** What is wrong with a field that `priceTermsSchema` refuses. */
export function termsProblem(field: string): Message {
  const kinds = { kinds: ARTICLE_KINDS.slice(0, -1).join(', '), last: ARTICLE_KINDS.at(-1) ?? '' };
  return message(`priceProblem.${field}`, field === 'item' ? kinds : undefined);
}

export type PriceTerms = z.infer<typeof priceTermsSchema>;

export interface PricedSupplier {
  readonly id: string;
  readonly name: string;
  readonly prices: readonly PriceTerms[];
}

type Countable = Pick<BillLine, 'code' | 'article' | 'pieceMass'>;

/** What a quantity comes to with one supplier. */
export interface Purchase {
  readonly articleNumber: string;
  readonly packSize: number;
  readonly packs: number;
  /** Rounded up to whole packs. */
  readonly quantity: number;
  /** Absent where the line is unpriced. `measure` is how many of `per` are bought. */
  readonly cost?: {
    readonly price: Money;
    readonly per: PriceBasis;
    readonly measure: number;
    readonly total: Money;
  };
}

/** How much of its basis one piece is. */
function measureOfPiece({ article, pieceMass }: Countable, per: PriceBasis): number | undefined {
  if (per === 'pack' || per === 'piece') return 1;
  // The line's own mass rests on its bill's assumptions.
  return per === 'kg' ? pieceMass : specOf(article)[MEASURES[per]]?.(article);
}

/** The supplier's entry that names the most of the code. */
export function termsFor<Terms extends PriceTerms>(
  prices: readonly Terms[],
  code: string,
): Terms | undefined {
  const wanted = `${tidyItem(code)} `;
  return prices
    .filter(({ item }) => wanted.startsWith(`${item} `))
    .sort((a, b) => b.item.length - a.item.length)[0];
}

export function purchaseOf(line: Countable, wanted: number, supplier?: PricedSupplier): Purchase {
  const terms = supplier && termsFor(supplier.prices, line.code);
  const { articleNumber = '', packSize = 1 } = terms ?? {};
  const packs = Math.ceil(wanted / packSize);
  const purchase = { articleNumber, packSize, packs, quantity: packs * packSize };
  const each = terms && measureOfPiece(line, terms.per);
  if (!terms || terms.price === null || each === undefined) return purchase;
  const thousandths = Math.round(1000 * each * (terms.per === 'pack' ? packs : purchase.quantity));
  const price = { amount: terms.price, currency: terms.currency };
  const total = times(price, BigInt(thousandths));
  return { ...purchase, cost: { price, per: terms.per, measure: thousandths / 1000, total } };
}

export interface Offer extends Purchase {
  readonly supplier: PricedSupplier;
}

/** The cheapest offer. Currencies cannot be compared, so only that of the first supplier with a price counts. */
export function bestOffer(
  line: Countable,
  wanted: number,
  suppliers: readonly PricedSupplier[],
): Offer | undefined {
  const offers = suppliers
    .filter(({ prices }) => termsFor(prices, line.code))
    .map((supplier) => ({ ...purchaseOf(line, wanted, supplier), supplier }));
  const isCheaper = ({ cost }: Offer, { cost: best }: Offer): boolean =>
    cost !== undefined &&
    (!best ||
      (cost.total.currency === best.total.currency &&
        unitsOf(cost.total.amount) < unitsOf(best.total.amount)));
  return offers.reduce<Offer | undefined>(
    (best, offer) => (!best || isCheaper(offer, best) ? offer : best),
    undefined,
  );
}

export interface Cost {
  readonly totals: readonly Money[];
  /** The number of lines that the totals leave out. */
  readonly unpriced: number;
}

export function costOf(purchases: readonly (Pick<Purchase, 'cost'> | undefined)[]): Cost {
  const priced = purchases.flatMap((purchase) => purchase?.cost?.total ?? []);
  return { totals: sumByCurrency(priced), unpriced: purchases.length - priced.length };
}

export function costOfBill({ lines }: Bill, suppliers: readonly PricedSupplier[]): Cost {
  return costOf(lines.map((line) => bestOffer(line, line.quantity, suppliers)));
}
