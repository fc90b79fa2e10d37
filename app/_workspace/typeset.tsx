import type { Message } from '@punchline/core';
import katex from 'katex';
import { useLocale, useTranslations } from 'next-intl';
import { memo, type ReactNode, useMemo } from 'react';

/** TeX from the core or from this code. It never holds a user's text. */
export const Tex = memo(function Tex({ children }: { children: string }): ReactNode {
  const html = katex.renderToString(children, { throwOnError: false, strict: false });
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

export function useCoreText(): (message: Message) => string {
  const t = useTranslations('core');
  return ({ key, values }) => t(key, withPlainLabels(values));
}

export function CoreText({ message }: { message: Message }): ReactNode {
  return <Subscripted>{useCoreText()(message)}</Subscripted>;
}

/** Writes a number that is already rounded. It has no thousands separator, which readers take differently. */
export function useNumberText(): (value: number, leastDecimals?: number) => string {
  const locale = useLocale();
  return useMemo(() => {
    const formats = [0, 1, 2].map(
      (least) =>
        new Intl.NumberFormat(locale, {
          useGrouping: false,
          minimumFractionDigits: least,
          maximumFractionDigits: 12,
        }),
    );
    return (value, leastDecimals = 0) => formats[leastDecimals]?.format(value).replace('-', '−') ?? '';
  }, [locale]);
}
