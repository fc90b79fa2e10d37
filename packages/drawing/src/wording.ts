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

  /** In whole millimetres, unless it is an exact tenth such as 82.5. */
  length(value: number): string {
    const tenths = Math.round(10 * value) / 10;
    return this.exact(Math.abs(value - tenths) < 1e-4 ? tenths : Math.round(value));
  }

  utilisation(value: number | null): string {
    return value === null ? '–' : numberText(this.locale, roundUtilisation(value), 2);
  }
}
