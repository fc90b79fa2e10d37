import { type Field, fieldsOf, FieldWords, itemOf, shownNumber } from '@punchline/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Subscripted, useCoreTranslator, useNumberText } from '../../_shell/typeset';

export type FieldValue = string | number | boolean | readonly number[];

export function useFieldWords(): FieldWords {
  return new FieldWords(useCoreTranslator());
}

/** A field's symbol as TeX. A subscript that is a word stands upright. */
export function texOf(symbol: string): string {
  return symbol
    .replace(/_(.+)/, (_, index: string) =>
      /^[a-z]{4,}$/.test(index) ? `_\\mathrm{${index}}` : `_{${index}}`,
    )
    .replace(/[∥⊥]/, '_{$&}')
    .replace(/^(?=[a-z]+ )/, '\\')
    .replace('Ø', '\\varnothing');
}

/** Its items are known by the element that they are about. */
export const isIndexed = (list: Field | undefined): boolean =>
  list?.type === 'list' && fieldsOf(itemOf(list)).some(({ isIndex }) => isIndex);

export interface Name {
  readonly label: string;
  readonly symbol?: string | undefined;
}

/** A label may hold a user's text, so only the symbol is typeset. */
export function FieldName({ label, symbol }: Name): ReactNode {
  if (symbol === undefined) return label;
  const typeset = (
    <i>
      <Subscripted>{symbol}</Subscripted>
    </i>
  );
  return label === '' ? (
    typeset
  ) : (
    <>
      {label} ({typeset})
    </>
  );
}

/** `values` are those that stand beside the name. */
export function nameOf(words: FieldWords, field: Field | undefined, values: readonly unknown[]): Name {
  if (field?.type === 'number' && field.values.some((method) => values.includes(method)))
    return { label: words.methodLabel(field) };
  return { label: field?.bySymbol ? '' : words.label(field), symbol: field?.symbol };
}

export interface ValueText {
  readonly text: string;
  readonly unit?: string | undefined;
}

export function withUnit({ text, unit }: ValueText): string {
  return unit ? `${text}${unit === '°' ? '' : '\u00a0'}${unit}` : text;
}

/** Words a stored value, also that of a field which is not known. */
export function useValueText(): (field: Field | undefined, value: FieldValue) => ValueText {
  const t = useTranslations('review.changes');
  const words = useFieldWords();
  const number = useNumberText();
  return (field, value) => {
    if (typeof value !== 'object' && field?.values.includes(value))
      return { text: words.choice(field, value) };
    if (typeof value === 'string') return { text: value };
    if (typeof value === 'boolean') return { text: t(value ? 'yes' : 'no') };
    const numbers = [value].flat().map((each) => number(shownNumber(field ?? {}, each)));
    return { text: numbers.join(' / '), unit: field?.unit };
  };
}
