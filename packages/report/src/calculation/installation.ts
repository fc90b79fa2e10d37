import {
  type CheckedSupport,
  describeArticle,
  type FactValue,
  installationOf,
  type InstallationTable,
  type JointResult,
  type PositionMark,
  type Quantity,
} from '@punchline/core';
import type { Fact, Rich, Table } from './types';
import type { Writer } from './writer';

export interface Installation {
  readonly facts: readonly Fact[];
  readonly rows: Table | null;
  readonly articles: readonly Fact[];
  /** Elements that do not stand at their even places. */
  readonly places: Table | null;
  readonly remarks: readonly Rich[];
}

function quantityText(w: Writer, { unit, numbers, isChange }: Quantity): string {
  const text = w.quantity(unit, ...numbers);
  return isChange && numbers.every((value) => value > 0) ? `+${text}` : text;
}

function textOf(w: Writer, value: FactValue): Rich {
  if (typeof value === 'string') return value;
  if ('place' in value) return w.words.length(value.place);
  if ('numbers' in value) return quantityText(w, value);
  const lists = Object.entries(value.quantities ?? {}).map(([name, list]) => [
    name,
    list.map((one) => quantityText(w, one)).join(' · '),
  ]);
  return w.message({ key: value.key, values: { ...value.values, ...Object.fromEntries(lists) } });
}

function tableOf(w: Writer, table: InstallationTable | undefined): Table | null {
  if (!table) return null;
  return {
    head: table.head.map((heading) => w.message(heading)),
    rows: table.rows.map((row) => row.map((cell) => textOf(w, cell))),
  };
}

function articlesOf(w: Writer, marks: readonly PositionMark[]): Fact[] {
  return marks.map(({ position, count, article }) => [
    w.text('install.position', { position, count }),
    w.message(describeArticle(article)),
  ]);
}

export function supportInstallation(
  w: Writer,
  checked: CheckedSupport,
  marks: readonly PositionMark[],
): Installation | null {
  const installation = installationOf(checked);
  if (!installation) return null;
  return {
    facts: installation.facts.map(([label, value]) => [w.message(label), textOf(w, value)]),
    rows: tableOf(w, installation.rows),
    articles: articlesOf(w, marks),
    places: tableOf(w, installation.places),
    remarks: installation.remarks.map((remark) => textOf(w, remark)),
  };
}

export function jointInstallation(
  w: Writer,
  { section }: JointResult,
  marks: readonly PositionMark[],
): Installation | null {
  if (!section) return null;
  const { anchorBars, edgeLinks, slabLinks } = section;
  const parts = { anchorBars, edgeLinks, slabLinks };
  const facts = Object.entries(parts).flatMap(([key, part]): Fact[] =>
    part ? [[w.text(`install.${key}.name`), w.text(`install.${key}.value`, part)]] : [],
  );
  return { facts, articles: articlesOf(w, marks), rows: null, places: null, remarks: [] };
}
