export const LOCALES = ['en', 'de', 'fr'] as const;

export type Locale = (typeof LOCALES)[number];

const TAGS: Readonly<Record<Locale, string>> = { en: 'en-GB', de: 'de-CH', fr: 'fr' };

/** The regional form that gives a language its numbers, dates and spelling. */
export function languageTag(locale: Locale): string {
  return TAGS[locale];
}

/** Our language for a tag such as `de-AT`, if we have it. */
export function localeOf(tag: string | undefined): Locale | undefined {
  const language = tag?.trim().toLowerCase().split('-')[0];
  return LOCALES.find((locale) => locale === language);
}

const formats = new Map<string, Intl.NumberFormat>();

/** Writes a number that is already rounded. It has no thousands separator, which readers take differently. */
export function numberText(locale: Locale, value: number, leastDecimals = 0): string {
  const key = `${locale} ${leastDecimals}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(TAGS[locale], {
      useGrouping: false,
      minimumFractionDigits: leastDecimals,
      maximumFractionDigits: 12,
      signDisplay: 'negative',
    });
  formats.set(key, format);
  return format.format(value).replace('-', '−');
}

export function decimalMark(locale: Locale): string {
  return numberText(locale, 0.5).charAt(1);
}

/** A trace's TeX in a language's number format. The braces keep TeX from spacing a decimal comma. */
export function localTex(locale: Locale, tex: string): string {
  return decimalMark(locale) === '.' ? tex : tex.replace(/(?<=\d)\.(?=\d)/g, '{,}');
}
