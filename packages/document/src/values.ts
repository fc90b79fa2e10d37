import { fingerprint, StandardIrreducible32 } from 'lib0/hash/rabin';
import { encodeUtf8 } from 'lib0/string';
import { type Fields, isFields } from './keys';

/** Deeper than any design. Only a foreign client writes more. */
export const MAX_DEPTH = 12;

/** A copy of plain data, with its fields sorted. Anything else becomes null, which no schema accepts. */
export function plain(value: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH) return null;
  if (Array.isArray(value)) return value.map((item) => plain(item, depth + 1));
  if (isFields(value)) {
    const names = Object.keys(value).sort();
    return Object.fromEntries(names.map((name) => [name, plain(value[name], depth + 1)]));
  }
  // Half an emoji is U+FFFD once it is stored, and its author must read what everybody else does.
  if (typeof value === 'string') return value.replace(/\p{Cs}/gu, '\ufffd');
  return ['number', 'boolean'].includes(typeof value) ? value : null;
}

/** 32 bits that tell whether plain data has changed. Stored, so it must stay as it is. */
export function digestOf(value: unknown): number {
  if (value === undefined) return 0;
  const bytes = fingerprint(StandardIrreducible32, encodeUtf8(`digest ${JSON.stringify(plain(value))}`));
  return bytes.reduce((digest, byte) => 256 * digest + byte, 0);
}

export const isEntityList = (value: unknown): value is readonly Fields[] =>
  Array.isArray(value) && value.every(isFields);

export const labelOf = (item: Fields): unknown => item.id ?? item.name;

export { sameValue } from '@punchline/core';

/** The objects in a list, and none for anything else. */
export function itemsOf(list: unknown): readonly Fields[] {
  return Array.isArray(list) ? list.filter(isFields) : [];
}

/** Where two lists hold different objects, up to the end of the longer. It is the one pass that an edit costs. */
export function changedIndices(before: readonly unknown[], after: readonly unknown[]): number[] {
  const indices: number[] = [];
  const length = before === after ? 0 : Math.max(before.length, after.length);
  for (let index = 0; index < length; index++) if (before[index] !== after[index]) indices.push(index);
  return indices;
}
