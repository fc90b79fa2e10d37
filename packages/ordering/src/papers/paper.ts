import {
  type Article,
  type BillLine,
  coreCatalogue,
  describeArticle,
  languageTag,
  type Locale,
  type Message,
  type Translate,
} from '@punchline/core';
import type { Table } from '@punchline/exchange';
import { orderingCatalogue } from '../messages/catalogue';
import { type Money, moneyText } from '../money';
import type { Cost } from '../prices';
import { railSketch } from '../rail-sketch';

export interface Listing {
  readonly title: string;
  readonly columns: readonly {
    readonly heading: string;
    readonly isNumber?: boolean;
    readonly grows?: boolean;
  }[];
  readonly rows: readonly (readonly string[])[];
  /** Lines below the table. */
  readonly totals: readonly string[];
}

/** A bill or an order in words, ready for the PDF's template. */
export interface Page {
  readonly lang: Locale;
  readonly title: string;
  readonly header: string;
  readonly footer: string;
  /** Stamped on every page. */
  readonly mark: string | null;
  readonly warnings: readonly string[];
  readonly facts: readonly (readonly [label: string, value: string])[];
  readonly listings: readonly Listing[];
  readonly sketchesTitle: string;
  readonly sketches: readonly { readonly caption: string; readonly svg: string }[];
  readonly notesTitle: string;
  readonly notes: readonly string[];
}

/** One document for every format. A CSV file holds the first table. */
export interface Paper {
  readonly name: string;
  readonly page: Page;
  readonly tables: readonly [Table, ...Table[]];
}

export interface Wording {
  readonly locale: Locale;
  readonly t: Translate;
  core(message: Message): string;
  article(article: Article): string;
  unit(unit: BillLine['unit']): string;
  number(value: number, decimals?: number): string;
  money(money: Money): string;
  /** Of an ISO date. */
  day(date: string): string;
}

export async function wordingOf(locale: Locale): Promise<Wording> {
  const [t, translate] = await Promise.all([
    orderingCatalogue.translator(locale),
    coreCatalogue.translator(locale),
  ]);
  const core = ({ key, values }: Message): string => translate(key, values);
  const tag = languageTag(locale);
  const days = new Intl.DateTimeFormat(tag, { dateStyle: 'long', timeZone: 'UTC' });
  return {
    locale,
    t,
    core,
    article: (article) => core(describeArticle(article)),
    unit: (unit) => translate(`bill.unit.${unit}`),
    number: (value, decimals = 0) =>
      value.toLocaleString(tag, { minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
    money: (money) => moneyText(locale, money),
    day: (date) => days.format(new Date(date)),
  };
}

export function costLines({ t, money }: Wording, { totals, unpriced }: Cost): string[] {
  return [
    ...totals.map((total) => t('paper.total', { total: money(total) })),
    ...(unpriced > 0 && totals.length > 0 ? [t('paper.unpricedLines', { unpriced })] : []),
  ];
}

export function sketchesOf(
  words: Wording,
  lines: readonly Pick<BillLine, 'position' | 'quantity' | 'article'>[],
): Pick<Page, 'sketchesTitle' | 'sketches'> {
  const sketches = lines.flatMap(({ position, quantity, article }) => {
    if (article.kind !== 'rail') return [];
    const caption = words.t('paper.sketch', { position, quantity, description: words.article(article) });
    return [{ caption, svg: railSketch(article) }];
  });
  return { sketchesTitle: words.t('paper.sketches'), sketches };
}

/** A spreadsheet's lines above its headings. */
export function notesAbove({ t }: Wording, { title, mark, warnings, facts }: Page): string[] {
  const stated = facts.map(([label, value]) =>
    t('paper.fact', { label, value: value.replace(/\s*\n\s*/g, ', ') }),
  );
  return [title, ...(mark ? [mark] : []), ...warnings, ...stated];
}
