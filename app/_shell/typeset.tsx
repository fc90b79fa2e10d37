import {
  localTex,
  type Message,
  numberText,
  type Translate,
  withFieldWords,
  withLocalNumbers,
} from '@punchline/core';
import katex from 'katex';
import { useTranslations } from 'next-intl';
import { memo, type ReactNode, useCallback } from 'react';
import { useLanguage } from './language';

/** TeX from the core or from this code. It never holds a user's text. */
export const Tex = memo(function Tex({ children }: { children: string }): ReactNode {
  const html = katex.renderToString(localTex(useLanguage(), children), {
    throwOnError: false,
    strict: false,
  });
  return <span dangerouslySetInnerHTML={{ __html: html }} />;
});

const SUBSCRIPT = /_([\p{L}\d]+(?:[,+][\p{L}\d]+)*)/u;

/** Text in which `v_Rd,c` has a subscript. */
export function Subscripted({ children }: { children: string }): ReactNode {
  return children.split(SUBSCRIPT).map((part, index) => (index % 2 ? <sub key={index}>{part}</sub> : part));
}

/** The arguments of the core's messages that hold a user's text. */
const LABELS = ['id', 'ids', 'name'];

/** A word joiner after each underscore keeps the label `C_1` from being read as a symbol. */
function withPlainLabels(values: Message['values'] = {}): Message['values'] {
  const plain = ([name, value]: [string, string | number]): [string, string | number] => [
    name,
    LABELS.includes(name) ? String(value).replaceAll('_', '_\u2060') : value,
  ];
  return Object.fromEntries(Object.entries(values).map(plain));
}

export function useCoreTranslator(): Translate {
  const t = useTranslations('core');
  const locale = useLanguage();
  const translate: Translate = (key, stored) => {
    const values = withPlainLabels(withFieldWords({ key, values: stored }, translate));
    return t(key, withLocalNumbers(locale, t.raw(key), values));
  };
  return translate;
}

export function useCoreText(): (message: Message) => string {
  const translate = useCoreTranslator();
  return ({ key, values }) => translate(key, values);
}

export function CoreText({ message }: { message: Message }): ReactNode {
  return <Subscripted>{useCoreText()(message)}</Subscripted>;
}

/** Writes a number that is already rounded. It has no thousands separator, which readers take differently. */
export function useNumberText(): (value: number, leastDecimals?: number) => string {
  const locale = useLanguage();
  return useCallback((value, leastDecimals) => numberText(locale, value, leastDecimals), [locale]);
}
