import { createTranslator } from 'use-intl/core';
import { decimalMark, languageTag, type Locale } from './locales';
import type { Message } from './message';

/** ICU messages, nested by the parts of their keys. */
export interface MessageTree {
  readonly [key: string]: string | MessageTree;
}

export type Translate = (key: string, values?: Message['values']) => string;

/** Each language is a module of its own, so that a browser fetches only the one in use. */
export type Translations = Partial<Record<Exclude<Locale, 'en'>, () => Promise<{ default: MessageTree }>>>;

/** Turns the arguments that a message stores into those that its text shows. */
export type WordedValues = (message: Message, translate: Translate) => Message['values'];

export interface Catalogue<English extends MessageTree = MessageTree> {
  readonly english: English;
  readonly translations: Translations;
  readonly inEnglish: Translate;
  /** Every text, in English where the language lacks it. */
  load(locale: Locale): Promise<English>;
  translator(locale: Locale): Promise<Translate>;
  /** For code that cannot wait. Its words are English until `load` has fetched the language. */
  loaded(locale: Locale): Translate;
}

export function defineCatalogue<English extends MessageTree>(
  english: English,
  translations: Translations = {},
  worded: WordedValues = ({ values }) => values,
): Catalogue<English> {
  const trees = new Map<Locale, English>();
  const translators = new Map<Locale, Translate>();

  async function load(locale: Locale): Promise<English> {
    const fetchTranslation = locale === 'en' ? undefined : translations[locale];
    if (fetchTranslation && !trees.has(locale)) {
      trees.set(locale, withFallback(english, (await fetchTranslation()).default) as English);
      translators.delete(locale);
    }
    return trees.get(locale) ?? english;
  }

  function loaded(locale: Locale): Translate {
    const translate = translators.get(locale) ?? translatorOf(locale, trees.get(locale) ?? english, worded);
    translators.set(locale, translate);
    return translate;
  }

  const translator = (locale: Locale): Promise<Translate> => load(locale).then(() => loaded(locale));
  return { english, translations, inEnglish: loaded('en'), load, translator, loaded };
}

function withFallback(english: MessageTree, translated: MessageTree): MessageTree {
  return Object.fromEntries(
    Object.entries(english).map(([key, fallback]) => {
      const own = translated[key];
      if (typeof fallback === 'string') return [key, typeof own === 'string' ? own : fallback];
      return [key, typeof own === 'object' ? withFallback(fallback, own) : fallback];
    }),
  );
}

/** ICU writes a plain `{value}` as JavaScript does. Arguments that the text formats itself stay numbers. */
export function withLocalNumbers(
  locale: Locale,
  text: string,
  values: Message['values'] = {},
): Message['values'] {
  const formatted = new Set(Array.from(text.matchAll(/\{\s*(\w+)\s*,/g), ([, name]) => name));
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      typeof value === 'number' && !formatted.has(name) ? plainNumber(locale, value) : value,
    ]),
  );
}

/** A message may quote an absurd input, which reads best with its exponent. */
function plainNumber(locale: Locale, value: number): string {
  return String(value).replace('.', decimalMark(locale));
}

function translatorOf(locale: Locale, messages: MessageTree, worded: WordedValues): Translate {
  const translate = createTranslator({
    locale: languageTag(locale),
    messages,
    onError(error) {
      throw error;
    },
  }) as unknown as Translate & { raw(key: string): string };
  const inWords: Translate = (key, values) =>
    translate(key, values && withLocalNumbers(locale, translate.raw(key), worded({ key, values }, inWords)));
  return inWords;
}
