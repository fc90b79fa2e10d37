export type ParsedNumber =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'empty' | 'unreadable' }
  | { readonly kind: 'ambiguous'; readonly whole: string; readonly decimal: string };

const PLAIN = /^(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const SWISS_GROUPS = /^[1-9]\d{0,2}(['’ ]\d{3})+([.,]\d*)?$/;
const COMMA_GROUPS = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const POINT_GROUPS = /^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/;
/** 565.125 is left out: few quantities reach half a million, and many are pasted with three decimals. */
const AMBIGUOUS = /^([1-9]\d{0,2},|[1-9]\d?\.)\d{3}$/;

function withoutGroups(digits: string): string | undefined {
  if (PLAIN.test(digits)) return digits.replace(',', '.');
  if (SWISS_GROUPS.test(digits)) return digits.replace(/['’ ]/g, '').replace(',', '.');
  if (COMMA_GROUPS.test(digits)) return digits.replaceAll(',', '');
  if (POINT_GROUPS.test(digits)) return digits.replaceAll('.', '').replace(',', '.');
  return undefined;
}

/**
 * Reads a number as English, German, French and Swiss users write it. `1,250` is 1250 to some and 1.25 to
 * others, and a load that is a thousand times too small passes. So where a quantity can reach the
 * thousands, that form is refused, with two ways to write it that leave no doubt.
 */
export function parseNumber(text: string, reachesThousands: boolean): ParsedNumber {
  const trimmed = text.replace(/\s/g, ' ').trim();
  if (trimmed === '') return { kind: 'empty' };
  const sign = /^[-−–]/.test(trimmed) ? '-' : '';
  const digits = trimmed.replace(/^[-−–+] ?/, '');
  if (reachesThousands && AMBIGUOUS.test(digits)) {
    const decimal = digits.endsWith('0') ? digits.replace(/[.,]?0+$/, '') : `${digits}0`;
    return { kind: 'ambiguous', whole: sign + digits.replace(/[.,]/, ''), decimal: sign + decimal };
  }
  const value = Number(sign + (withoutGroups(digits) ?? 'NaN')) + 0;
  return Number.isFinite(value) ? { kind: 'number', value } : { kind: 'unreadable' };
}

/** A product without the noise of binary fractions: 0.0112 · 100 is 1.12. */
export function cleanProduct(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(14));
}

/** The text of a stored value, which `parseNumber` reads back as that value. */
export function numberText(value: number, reachesThousands: boolean): string {
  const text = String(value);
  return parseNumber(text, reachesThousands).kind === 'ambiguous' ? `${text}0` : text;
}
