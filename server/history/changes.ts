import { type Fields, isFields, readDesign, refOf, sameValue } from '@punchline/document';
import * as Y from 'yjs';
import { applyUpdates, unpackDraft, unpackUpdates, snapshotOf } from '../collab/drafts';

const MOST_CHANGES_LISTED = 30;
const LONGEST_VALUE = 4;
const LONGEST_TEXT = 200;

/** A step from the design to a part of it: a field, or with a label an item of the list in that field. */
export interface PathStep {
  readonly field: string;
  readonly label?: string;
}

export type Value = string | number | boolean | readonly number[];

export interface Change {
  readonly kind: 'added' | 'removed' | 'changed';
  readonly path: readonly PathStep[];
  /** Absent where there was none, or where it is too long to show, as an outline is. */
  readonly before?: Value;
  readonly after?: Value;
}

export interface EditChanges {
  readonly changes: readonly Change[];
  readonly unlisted: number;
}

function shown(value: unknown): Value | undefined {
  if (typeof value === 'string') return value.slice(0, LONGEST_TEXT);
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  const isShort = Array.isArray(value) && value.length <= LONGEST_VALUE;
  return isShort && value.every((item) => typeof item === 'number') ? value : undefined;
}

function itemsOf(list: unknown = []): Map<unknown, { item: Fields; label: string }> | undefined {
  if (!Array.isArray(list) || !list.every(refOf)) return undefined;
  const labelOf = (item: Fields, index: number): string => String(shown(item.id ?? item.name) ?? index + 1);
  return new Map(list.map((item: Fields, index) => [refOf(item), { item, label: labelOf(item, index) }]));
}

function* changesIn(path: readonly PathStep[], before: Fields, after: Fields): Generator<Change> {
  if (before === after) return;
  for (const field of Object.keys({ ...before, ...after })) {
    const [was, is] = [before[field], after[field]];
    if (was === is) continue;
    const [oldItems, newItems] = [itemsOf(was), itemsOf(is)];
    if (oldItems && newItems) {
      for (const [ref, { label }] of oldItems) {
        if (!newItems.has(ref)) yield { kind: 'removed', path: [...path, { field, label }] };
      }
      for (const [ref, { item, label }] of newItems) {
        const old = oldItems.get(ref)?.item;
        if (!old) yield { kind: 'added', path: [...path, { field, label }] };
        else if (old !== item) yield* changesIn([...path, { field, label }], old, item);
      }
    } else if (isFields(was) && isFields(is)) yield* changesIn([...path, { field }], was, is);
    else if (!sameValue(was, is)) {
      const kind = was === undefined ? 'added' : is === undefined ? 'removed' : 'changed';
      yield { kind, path: [...path, { field }], before: shown(was), after: shown(is) };
    }
  }
}

/** A worker's task: what each of the edits changed, when applied in turn to the state before them. */
export function describeEdits(input: { before: Uint8Array; edits: readonly Uint8Array[] }): EditChanges[] {
  const doc = applyUpdates(new Y.Doc(), unpackUpdates(input.before));
  return input.edits.map((edit) => {
    const before = readDesign(doc).file;
    Y.applyUpdate(doc, edit);
    const changes = [...changesIn([], before, readDesign(doc).file)];
    const listed = changes.slice(0, MOST_CHANGES_LISTED);
    return { changes: listed, unlisted: changes.length - listed.length };
  });
}

/** A worker's task: updates as one snapshot, in the format that they were written in. */
export function foldUpdates(packed: Uint8Array): Uint8Array<ArrayBuffer> {
  return snapshotOf(applyUpdates(new Y.Doc(), unpackUpdates(packed)));
}

/** A worker's task: the design file, valid or not. */
export function fileOfDraft(packed: Uint8Array): Fields {
  return readDesign(unpackDraft(packed)).file;
}
