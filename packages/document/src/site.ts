import type { Position } from '@punchline/core';
import type * as Y from 'yjs';
import { readEntity } from './edit';
import type { Ref } from './keys';
import type { FieldEdit } from './preview';
import { itemsOf } from './values';

/** One element's record in a row's list. Without `fields` it is removed, and with the last one the list. */
function recordEdit(doc: Y.Doc, row: Ref, list: string, index: number, fields?: object): FieldEdit {
  const records = itemsOf(readEntity(doc, row)?.[list]);
  const place = records.findLastIndex((record) => record.index === index);
  const value = !fields
    ? records.filter((record) => record.index !== index)
    : records.toSpliced(place < 0 ? records.length : place, 1, { index, ...fields });
  return { ref: row, path: [list], value: value.length > 0 ? value : undefined };
}

/** `by` is from the rod's even place, in the support's own axes. */
export function moveRodEdit(doc: Y.Doc, row: Ref, index: number, by: Position): FieldEdit {
  return recordEdit(doc, row, 'moved', index, by.some((length) => length !== 0) ? { by } : undefined);
}

export function asBuiltEdit(doc: Y.Doc, row: Ref, index: number, at: Position | undefined): FieldEdit {
  return recordEdit(doc, row, 'asBuilt', index, at && { at });
}
