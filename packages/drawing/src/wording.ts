import { coreMessages, type Message, roundForDisplay, roundUtilisation } from '@punchline/core';
import { type AbstractIntlMessages, createTranslator } from 'use-intl/core';

export type Translate = (key: string, values?: Message['values']) => string;
type Catalogues = Readonly<Record<string, AbstractIntlMessages>> & { readonly en: AbstractIntlMessages };

function translator(catalogues: Catalogues, locale: string): Translate {
  const [language = ''] = locale.split('-');
  return createTranslator({
    locale,
    timeZone: 'UTC',
    messages: (Object.hasOwn(catalogues, language) && catalogues[language]) || catalogues.en,
    onError(error) {
      throw error;
    },
  }) as unknown as Translate;
}

/** Words and numbers in one language. A language without a catalogue gets the English one. */
export class Wording {
  readonly t: Translate;
  private readonly core: Translate;
  private readonly formats: readonly Intl.NumberFormat[];

  constructor(
    catalogues: Catalogues,
    readonly locale: string,
  ) {
    this.t = translator(catalogues, locale);
    this.core = translator(coreMessages, locale);
    // No thousands separator, which readers take differently.
    this.formats = [0, 2].map(
      (minimumFractionDigits) =>
        new Intl.NumberFormat(locale, {
          useGrouping: false,
          signDisplay: 'negative',
          minimumFractionDigits,
          maximumFractionDigits: 12,
        }),
    );
  }

  message({ key, values }: Message): string {
    return this.core(key, values);
  }

  /** As it is, for an input or a value that is rounded already. */
  exact(value: number): string {
    return this.formats[0]?.format(value).replace('-', '−') ?? '';
  }

  number(value: number): string {
    return this.exact(roundForDisplay(value));
  }

  /** In whole millimetres. */
  length(value: number): string {
    return this.exact(Math.round(value));
  }

  utilisation(value: number | null): string {
    return value === null ? '–' : (this.formats[1]?.format(roundUtilisation(value)) ?? '');
  }
}
