import { type Locale, localeOf } from '@punchline/core';
import { useLocale } from 'next-intl';

/** The interface's language. next-intl's `useLocale` gives its regional form, for `Intl`. */
export function useLanguage(): Locale {
  return localeOf(useLocale()) ?? 'en';
}
