import { languageTag, type Locale } from '@punchline/core';

/** `amount` is a decimal numeral such as "12.50". It is computed in integers, never as a float. */
export interface Money {
  readonly amount: string;
  readonly currency: string;
}

export const PRICE_DECIMALS = 4;
export const PRICE_PATTERN = /^\d{1,9}(\.\d{1,4})?$/;

export function isCurrency(code: string): boolean {
  return Intl.supportedValuesOf('currency').includes(code);
}

const minorDigits = new Map<string, number>();

/** 2 for CHF, 0 for JPY. */
export function decimalsOf(currency: string): number {
  const decimals =
    minorDigits.get(currency) ??
    new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits ??
    2;
  minorDigits.set(currency, decimals);
  return decimals;
}

/** An amount as a whole number of ten-thousandths. */
export function unitsOf(amount: string): bigint {
  const [whole = '0', fraction = ''] = amount.split('.');
  return BigInt(whole + fraction.padEnd(PRICE_DECIMALS, '0'));
}

function numeral(units: bigint, decimals: number): string {
  const digits = (units / 10n ** BigInt(PRICE_DECIMALS - decimals)).toString().padStart(decimals + 1, '0');
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** price × thousandths / 1000, rounded once, half up, to the currency's smallest unit. */
export function times({ amount, currency }: Money, thousandths: bigint): Money {
  const decimals = decimalsOf(currency);
  const step = 10n ** BigInt(PRICE_DECIMALS - decimals);
  const divisor = 1000n * step;
  const steps = (unitsOf(amount) * thousandths + divisor / 2n) / divisor;
  return { amount: numeral(steps * step, decimals), currency };
}

/** One sum for each currency, in alphabetical order. */
export function sumByCurrency(amounts: readonly Money[]): Money[] {
  const sums = new Map<string, bigint>();
  for (const { amount, currency } of amounts)
    sums.set(currency, (sums.get(currency) ?? 0n) + unitsOf(amount));
  return [...sums]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([currency, units]) => ({ amount: numeral(units, decimalsOf(currency)), currency }));
}

export function moneyText(locale: Locale, { amount, currency }: Money): string {
  const format = new Intl.NumberFormat(languageTag(locale), {
    style: 'currency',
    currency,
    currencyDisplay: 'code',
    maximumFractionDigits: PRICE_DECIMALS,
  });
  return format.format(amount as `${number}`);
}
