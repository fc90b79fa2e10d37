import {
  type Catalogue,
  coreCatalogue,
  type Locale,
  type Message,
  numberText,
  roundForDisplay,
  roundUtilisation,
  type Translate,
} from '@punchline/core';

/** The words of one catalogue and of the core, and numbers, in one language. */
export class Wording {
  private constructor(
    readonly locale: Locale,
    readonly t: Translate,
    private readonly core: Translate,
  ) {}

  static english(catalogue: Catalogue): Wording {
    return new Wording('en', catalogue.inEnglish, coreCatalogue.inEnglish);
  }

  static async load(catalogue: Catalogue, locale: Locale): Promise<Wording> {
    return new Wording(locale, await catalogue.translator(locale), await coreCatalogue.translator(locale));
  }

  message({ key, values }: Message): string {
    return this.core(key, values);
  }

  /** As it is, for an input or a value that is rounded already. */
  exact(value: number): string {
    return numberText(this.locale, value);
  }

  number(value: number): string {
    return this.exact(roundForDisplay(value));
  }

  /** In whole millimetres. */
  length(value: number): string {
    return this.exact(Math.round(value));
  }

  utilisation(value: number | null): string {
    return value === null ? '–' : numberText(this.locale, roundUtilisation(value), 2);
  }
}
