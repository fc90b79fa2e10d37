import { type Field, FieldWords, shownNumber } from '@punchline/core';
import type { Fact } from './types';
import { breakable, type Writer } from './writer';

type Values = Readonly<Record<string, unknown>>;

export const fieldWords = (w: Writer): FieldWords =>
  new FieldWords((key, values) => w.words.message({ key, values }));

function valueText(w: Writer, field: Field, values: readonly unknown[]): Fact[1] {
  const [first] = values;
  const choice = field.values.find((each) => each === first);
  if (choice !== undefined) return fieldWords(w).choice(field, choice);
  if (typeof first === 'string') return breakable(first);
  if (first === true) return w.text('input.yes');
  const numbers = values
    .flat()
    .map((each) => (typeof each === 'number' ? shownNumber(field, each) : undefined));
  return w.quantity(field.unit ?? '', ...numbers);
}

/** One line for fields of one unit. There is none where no value is given, or a flag is off. */
export function lineOf(w: Writer, label: string, fields: readonly Field[], given: Values): Fact[] {
  const [first] = fields;
  const values = fields.map(({ name }) => given[name]);
  const isOff = (value: unknown): boolean =>
    value === undefined || (value === false && !first?.values.length);
  if (!first || values.every(isOff)) return [];
  const symbols = fields.flatMap(({ type, symbol, axis }) =>
    type === 'point' ? ['x', 'y'] : (symbol ?? axis ?? []),
  );
  // The symbols wrap as one word.
  const title = [label, symbols.join('\u00a0/\u00a0')].join(' ').trim();
  return [[w.text('input.title', { title }), valueText(w, first, values)]];
}

/** A line for each field, and one for x and y together. */
export function fieldFacts(w: Writer, fields: readonly Field[], given: Values): Fact[] {
  return [...new Set(fields.map(({ label }) => label))].flatMap((key) =>
    lineOf(
      w,
      w.words.message({ key }),
      fields.filter(({ label }) => label === key),
      given,
    ),
  );
}

export function fieldFact(w: Writer, field: Field, value: unknown): Fact[] {
  return fieldFacts(w, [field], { [field.name]: value });
}
