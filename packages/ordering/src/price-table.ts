import { LIMITS, type Message, message, type Translate } from '@punchline/core';
import {
  type Cell,
  type DecimalMark,
  decimalMarkOf,
  readNumber,
  type Sheet,
  type Table,
} from '@punchline/exchange';
import { PRICE_PATTERN } from './money';
import {
  type PriceBasis,
  type PricedSupplier,
  type PriceTerms,
  priceTermsSchema,
  termsProblem,
} from './prices';

export const MOST_PRICES_IMPORTED = 5000;

/** A supplier's table is in its own language, whatever the user's. Compared without accents, case or spaces. */
const HEADINGS = {
  supplier: ['supplier', 'lieferant', 'fournisseur'],
  item: ['item', 'itemcode', 'code', 'artikel', 'artikelcode', 'article', 'codearticle'],
  articleNumber: [
    'articlenumber',
    'articleno',
    'artikelnummer',
    'artikelnr',
    'artnr',
    'numerodarticle',
    'reference',
  ],
  packSize: ['packsize', 'pack', 'packungsgrosse', 'packungsgroesse', 'packung', 'vpe', 'conditionnement'],
  price: ['price', 'preis', 'prix'],
  per: ['per', 'pro', 'par'],
  currency: ['currency', 'wahrung', 'waehrung', 'devise', 'monnaie'],
} as const;
type Column = keyof typeof HEADINGS;
const COLUMNS = Object.keys(HEADINGS) as Column[];

const BASIS_WORDS = new Map<string, PriceBasis>([
  ...['', 'packung', 'paquet', 'emballage'].map((word) => [word, 'pack'] as const),
  ...['pcs', 'pc', 'stuck', 'stk', 'st'].map((word) => [word, 'piece'] as const),
  ...['anker', 'bolzen', 'goujon'].map((word) => [word, 'stud'] as const),
]);

const plain = (cell: Cell): string =>
  String(cell)
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[^a-z0-9]/g, '');

export type ParsedPrice = { readonly price: string | null } | { readonly problem: Message };

/** A price as it was typed or stands in a cell. Blank is unpriced. */
export function parsePrice(cell: Cell, mark?: DecimalMark): ParsedPrice {
  const parsed = readNumber(typeof cell === 'string' ? cell.replace(/(?<=\d)[.,][-–—]+$/, '') : cell, mark);
  if (parsed.kind === 'empty') return { price: null };
  if (parsed.kind === 'ambiguous')
    return { problem: message('priceProblem.ambiguous', { whole: parsed.whole, decimal: parsed.decimal }) };
  // Fifteen digits pass through a float unchanged, and a price has at most thirteen.
  const price = parsed.kind === 'number' ? String(Number(parsed.value.toPrecision(15))) : '';
  return PRICE_PATTERN.test(price) ? { price } : { problem: message('priceProblem.price') };
}

export interface PriceRow extends PriceTerms {
  readonly supplier: string;
}

export interface PriceTable {
  readonly rows: readonly PriceRow[];
  /** With any problem, nothing should be imported. `row` counts from 1. */
  readonly problems: readonly { readonly row?: number; readonly message: Message }[];
}

/** What holds for the rows that do not say. */
export interface PriceDefaults {
  readonly supplier?: string;
  readonly currency?: string;
  /** The decimal mark. Absent: as the column's other cells prove it. */
  readonly mark?: DecimalMark;
  /** The present list. An entry keeps the terms for which the table has no column. */
  readonly suppliers?: readonly PricedSupplier[];
}

const KEPT_TERMS = ['articleNumber', 'packSize', 'per'] as const;

const keyOf = ({ supplier, item }: Pick<PriceRow, 'supplier' | 'item'>): string =>
  `${supplier.toLowerCase()}\n${item}`;

function readRow(
  given: (column: Column) => Cell | undefined,
  marks: { price?: DecimalMark; packSize?: DecimalMark },
  defaults: PriceDefaults,
  present: ReadonlyMap<string, PriceTerms>,
): PriceRow | Message {
  const cell = (column: Column): Cell => given(column) ?? '';
  // Our own CSV puts an apostrophe before what looks like a formula.
  const text = (column: Column): string => String(cell(column)).replace(/^'(?=[=+\-@])/, '');
  const supplier = text('supplier') || (defaults.supplier ?? '');
  if (!/^\P{Cc}+$/u.test(supplier) || supplier.length > LIMITS.labelLength)
    return message('priceProblem.supplier');
  const price = parsePrice(cell('price'), marks.price);
  if ('problem' in price) return price.problem;
  const packSize = readNumber(cell('packSize') === '' ? 1 : cell('packSize'), marks.packSize);
  const per = plain(cell('per'));
  const item = priceTermsSchema.shape.item.safeParse(text('item')).data ?? '';
  const entry = present.get(keyOf({ supplier, item }));
  const kept = entry ? KEPT_TERMS.filter((name) => given(name) === undefined) : [];
  const terms = priceTermsSchema.safeParse({
    item: text('item'),
    articleNumber: text('articleNumber'),
    packSize: packSize.kind === 'number' ? packSize.value : undefined,
    price: price.price,
    per: BASIS_WORDS.get(per) ?? per,
    currency: text('currency').replace('€', 'EUR') || defaults.currency || entry?.currency,
    ...Object.fromEntries(kept.map((name) => [name, entry?.[name]])),
  });
  if (terms.success) return { supplier, ...terms.data };
  return termsProblem(String(terms.error.issues[0]?.path[0]));
}

const columnOf = (heading: Cell): Column | undefined =>
  COLUMNS.find((column) => (HEADINGS[column] as readonly string[]).includes(plain(heading)));

const isHeadingRow = (row: readonly Cell[]): boolean =>
  row.some((cell) => columnOf(cell) === 'item') && row.some((cell) => columnOf(cell) === 'price');

/** Reads the first sheet that has the columns Item and Price. */
export function readPriceTable(sheets: readonly Sheet[], defaults: PriceDefaults = {}): PriceTable {
  const refused = (key: string, values?: Message['values']): PriceTable => ({
    rows: [],
    problems: [{ message: message(`priceProblem.${key}`, values) }],
  });
  const all = sheets.find(({ rows }) => rows.some(isHeadingRow))?.rows;
  if (!all) return refused('headings');
  const top = all.findIndex(isHeadingRow);
  const columns = all[top]?.map(columnOf) ?? [];
  const twice = columns.findIndex((column, index) => column && columns.indexOf(column) < index);
  if (twice >= 0) return refused('columnTwice', { heading: String(all[top]?.[twice]) });
  const body = [...all.entries()].slice(top + 1).filter(([, row]) => row.some((cell) => cell !== ''));
  if (body.length === 0) return refused('empty');
  if (body.length > MOST_PRICES_IMPORTED) return refused('tooMany', { most: MOST_PRICES_IMPORTED });

  const cellOf = (row: readonly Cell[], column: Column): Cell => row[columns.indexOf(column)] ?? '';
  const markOf = (column: Column): DecimalMark | undefined =>
    defaults.mark ?? decimalMarkOf(body.map(([, row]) => cellOf(row, column)));
  const marks = { price: markOf('price'), packSize: markOf('packSize') ?? markOf('price') };
  const present = new Map(
    defaults.suppliers?.flatMap(({ name, prices }) =>
      prices.map((terms) => [keyOf({ supplier: name, item: terms.item }), terms] as const),
    ),
  );
  const rows: PriceRow[] = [];
  const problems: PriceTable['problems'][number][] = [];
  const seen = new Map<string, number>();
  for (const [index, cells] of body) {
    const row = index + 1;
    // A decimal comma in a comma-separated file moves the cents into a cell of their own.
    const read = cells.slice(columns.length).some((cell) => cell !== '')
      ? message('priceProblem.extraCells')
      : readRow(
          (column) => (columns.includes(column) ? cellOf(cells, column) : undefined),
          marks,
          defaults,
          present,
        );
    if ('key' in read) {
      problems.push({ row, message: read });
      continue;
    }
    const key = keyOf(read);
    const first = seen.get(key);
    if (first) problems.push({ row, message: message('priceProblem.repeated', { first }) });
    else rows.push(read);
    seen.set(key, first ?? row);
  }
  return { rows, problems };
}

/** The price list in the form that `readPriceTable` reads. */
export function priceTable(suppliers: readonly PricedSupplier[], t: Translate): Table {
  return {
    name: t('sheet.prices'),
    columns: COLUMNS.map((column) => ({ heading: t(`column.${column}`) })),
    rows: suppliers.flatMap(({ name, prices }) =>
      prices.map(({ item, articleNumber, packSize, price, per, currency }) => [
        ...[name, item, articleNumber, packSize],
        price === null ? null : Number(price),
        ...[per, currency],
      ]),
    ),
  };
}
