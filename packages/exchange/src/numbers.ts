export type ParsedNumber =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'empty' | 'unreadable' }
  | { readonly kind: 'ambiguous'; readonly whole: string; readonly decimal: string };

export type DecimalMark = '.' | ',';

const PLAIN = /^(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const SWISS_GROUPS = /^[1-9]\d{0,2}(['’‘ʼ´` ]\d{3})+([.,]\d*)?$/;
const COMMA_GROUPS = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const POINT_GROUPS = /^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/;
/** 565.125 is left out, as many loads are pasted with three decimals. 120.000 may well be a coordinate. */
const AMBIGUOUS = /^(([1-9]\d{0,2},|[1-9]\d?\.)\d{3}|[1-9]\d\d\.\d\d0)$/;
const THREE_AFTER_MARK = /^[1-9]\d{0,2}[.,]\d{3}$/;

function signAndDigits(text: string): [sign: string, digits: string] {
  const trimmed = text.replace(/\s/g, ' ').replace(/[−–‑]/g, '-').trim();
  return [trimmed.startsWith('-') ? '-' : '', trimmed.replace(/^[-+] ?/, '')];
}

function bothReadings(sign: string, digits: string): ParsedNumber {
  const decimal = digits.endsWith('0') ? digits.replace(/[.,]?0{1,3}$/, '') : `${digits}0`;
  return { kind: 'ambiguous', whole: sign + digits.replace(/[.,]/, ''), decimal: sign + decimal };
}

function withoutGroups(digits: string): string | undefined {
  if (PLAIN.test(digits)) return digits.replace(',', '.');
  if (SWISS_GROUPS.test(digits)) return digits.replace(/['’‘ʼ´` ]/g, '').replace(',', '.');
  if (COMMA_GROUPS.test(digits)) return digits.replaceAll(',', '');
  if (POINT_GROUPS.test(digits)) return digits.replaceAll('.', '').replace(',', '.');
  return undefined;
}

/**
 * Reads a number as English, German, French and Swiss users write it. `1,250` is 1250 to some and 1.25 to
 * others, and a load that is a thousand times too small passes. So where a quantity can reach the
 * thousands, that form is refused, with two ways to write it that leave no doubt.
 * A known decimal `mark` settles it.
 */
export function parseNumber(text: string, reachesThousands: boolean, mark?: DecimalMark): ParsedNumber {
  if (text.trim() === '') return { kind: 'empty' };
  const [sign, digits] = signAndDigits(text);
  if (!mark && reachesThousands && AMBIGUOUS.test(digits)) return bothReadings(sign, digits);
  const isGrouped = mark && THREE_AFTER_MARK.test(digits) && !digits.includes(mark);
  const plain = isGrouped ? digits.replace(/[.,]/, '') : withoutGroups(digits);
  const value = Number(sign + (plain ?? 'NaN')) + 0;
  return Number.isFinite(value) ? { kind: 'number', value } : { kind: 'unreadable' };
}

/** A table's cell. Its unit may be N or mm, so even 565.125 is ambiguous until the mark is known. */
export function readNumber(cell: string | number, mark?: DecimalMark): ParsedNumber {
  if (typeof cell === 'number') return { kind: 'number', value: cell + 0 };
  const [sign, digits] = signAndDigits(cell);
  return !mark && THREE_AFTER_MARK.test(digits) ? bothReadings(sign, digits) : parseNumber(cell, true, mark);
}

function provenMark(text: string): DecimalMark | undefined {
  const [, digits] = signAndDigits(text);
  if (THREE_AFTER_MARK.test(digits)) return undefined;
  const plain = withoutGroups(digits);
  const last = digits.match(/[.,]/g)?.at(-1) as DecimalMark | undefined;
  if (plain === undefined || last === undefined) return undefined;
  if (plain.includes('.')) return last;
  return last === '.' ? ',' : '.';
}

/** The decimal mark that these cells prove: 12,5 and 1.250.000 both prove the comma. None if they disagree. */
export function decimalMarkOf(cells: Iterable<string | number>): DecimalMark | undefined {
  const marks = new Set<DecimalMark | undefined>();
  for (const cell of cells) if (typeof cell === 'string') marks.add(provenMark(cell));
  marks.delete(undefined);
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** A load this much smaller than its neighbours may be a thousand times its reading, whatever they prove. */
const SUSPECT_RATIO = 50;

function sizeOf(cell: string | number, mark?: DecimalMark): number {
  const parsed = readNumber(cell, mark);
  return parsed.kind === 'number' ? Math.abs(parsed.value) : 0;
}

/** Gives the test whether a mark reads one of these loads as suspiciously small. */
export function suspectAmong(
  loads: readonly (string | number)[],
): (cell: string | number, mark: DecimalMark) => boolean {
  const sizes = loads
    .map((cell) => sizeOf(cell))
    .filter(Boolean)
    .sort((a, b) => a - b);
  const typical = sizes[sizes.length >> 1] ?? 1000;
  return (cell, mark) =>
    readNumber(cell).kind === 'ambiguous' && sizeOf(cell, mark) < typical / SUSPECT_RATIO;
}

/** A product without the noise of binary fractions: 0.0112 · 100 is 1.12. */
export function cleanProduct(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(14));
}

/** The text of a stored value, which `parseNumber` reads back as that value. */
export function numberText(value: number, reachesThousands: boolean, decimalMark = '.'): string {
  const text = String(value).replace('.', decimalMark);
  return parseNumber(text, reachesThousands).kind === 'ambiguous' ? `${text}0` : text;
}
