import type { Millimetres } from '../design/fields';
import type { Slab, Support } from '../design/schema';
import type { Message } from '../messages/message';
import type { SupportResult } from '../result/types';
import type { BillAssumptions } from './schema';

/** A sheet shows a `diameter`, `length` or `height` of an article in a column of its own, in mm. */
export interface AnyArticle {
  readonly kind: string;
}

/** What a code may hold in one place: a form in which `…` stands for a number, or one of some words. */
export type CodeWord = string | readonly string[];

export interface Hole {
  readonly diameter: Millimetres;
  readonly depth: Millimetres;
  /** What is set into it, in no language. */
  readonly element: string;
  /** The element's size, if no publication confirms this diameter for it. */
  readonly unconfirmed?: string;
}

/** One value of the bill's assumptions. */
export interface Assumption {
  readonly path: readonly [name: keyof BillAssumptions, ...size: string[]];
  readonly value: number;
}

/** All that bills, prices, orders and drawings may know of one kind of article. */
export interface ArticleSpec<Own extends AnyArticle> {
  /** A bill's first numbering takes the kinds by rising rank. Boxes come last, at 900. */
  readonly rank: number;
  /** Several systems have this kind. Its articles have the field `system`, which follows the kind in their code. */
  readonly shared?: true;
  /** It goes with the elements: it has no mark on a drawing, and no mass is missed. */
  readonly accessory?: true;
  /** What is made for one support gets none. */
  readonly getsSpares: boolean;

  /** The rest of its code, from the general to the particular, with spaces between. Never change its form. */
  code(article: Own): string;
  /** The words that `code` can write, by which a price is found. Later ones may depend on the `given` ones. */
  codeWords(given: readonly string[]): readonly CodeWord[];
  describe(article: Own): Message;
  /** The rods, studs, legs or heads in one piece. */
  elements(article: Own): number;

  // Of one piece. A price can be per each of these four that the kind has.
  studs?(article: Own): number;
  /** kg of its bars, without heads, carrier bars or nuts. Absent where nothing is published. */
  mass?(article: Own, assumptions: BillAssumptions): number;
  metres?(article: Own): number;
  squareMetres?(article: Own): number;

  /** Drilled for each piece. */
  hole?(article: Own): Hole;
  /** For what is counted in ml and not in pieces: the cartridges that a volume takes, unrounded. */
  cartridges?(article: Own, volume: number, assumptions: BillAssumptions): number;
  /** What a bill with these articles lets the user change. */
  assumed?(articles: readonly Own[], assumptions: BillAssumptions): Assumption[];
  /** What a bill with these articles says below its lines. */
  notes?(articles: readonly Own[], assumptions: BillAssumptions): Message[];
}

/** What one support or joint takes of one article. */
export interface Item<Own extends AnyArticle> {
  readonly article: Own;
  /** Pieces, or ml before waste. */
  readonly amount: number;
  /** Which of the support's rails these are. */
  readonly rails?: readonly number[];
}

/** A checked support. It is counted from its result, so that the bill holds what the plan shows. */
export interface CheckedSupport {
  readonly slab: Slab;
  readonly support: Support;
  readonly result: SupportResult;
}

/** What a system is made of, and how it is counted. */
export interface SystemBill<Input, Own extends AnyArticle> {
  readonly kinds: { readonly [Kind in Own['kind']]: ArticleSpec<Own & { readonly kind: Kind }> };
  /** Empty where the check could not lay the reinforcement out. */
  items(input: Input, checked: CheckedSupport, assumptions: BillAssumptions): Item<Own>[];
  /** A few words for an overview of many supports. `count` is the number of placed elements. */
  label(input: Input, count: number): Message;
  /** The layout in one line. */
  summary(input: Input): Message;
}
