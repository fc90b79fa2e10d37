import type { Message } from '@punchline/core';
import { createTranslator } from 'use-intl/core';
import en from './en/exchange.json';

export const exchangeMessages = { en };

type Translate = (key: string, values?: Message['values']) => string;
const translators = new Map<string, Translate>();

/** A language without a catalogue gets English, with its own number format. */
export function exchangeText({ key, values }: Message, locale = 'en'): string {
  let translate = translators.get(locale);
  if (!translate) {
    const catalogues: Record<string, typeof en | undefined> = exchangeMessages;
    translate = createTranslator({
      locale,
      messages: catalogues[locale.slice(0, 2)] ?? en,
      onError(error) {
        throw error;
      },
    }) as unknown as Translate;
    translators.set(locale, translate);
  }
  return translate(key, values);
}
