import { type Fields, isFields } from './keys';

/** Deep equality of plain data. A field that is undefined counts as absent. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => sameValue(item, b[index]));
  }
  if (!isFields(a) || !isFields(b)) return false;
  return Object.keys({ ...a, ...b }).every((name) => sameValue(a[name], b[name]));
}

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
