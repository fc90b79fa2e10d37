import type { StripMoment, StripMomentName } from '@punchline/inputs';
import type * as Y from 'yjs';
import { decodeEntity, invalidate, refOf } from './decode';
import { writeEntity } from './encode';
import { type FieldPath, type Fields, findEntity, ownKey, parentRef, type Ref } from './keys';
import { getAt, setAt } from './paths';
import { storedMoment } from './stored-moments';

/** The present value of an entity, or undefined once it is deleted. */
export function readEntity(doc: Y.Doc, ref: Ref): Fields | undefined {
  const entity = findEntity(doc, ref);
  return entity && decodeEntity(doc, entity, ref);
}

/** A load's strip moment as it was entered, even where its present forces leave it none. */
export function enteredMoment(doc: Y.Doc, load: Ref, name: StripMomentName): StripMoment | undefined {
  const entity = findEntity(doc, load);
  return entity && storedMoment(entity, name);
}

export const hasEntity = (doc: Y.Doc, ref: Ref): boolean => findEntity(doc, ref) !== undefined;

/** Replaces an entity by `change(present value)` and writes the difference. Does nothing once it is deleted. */
export function updateEntity(doc: Y.Doc, ref: Ref, change: (fields: Fields) => Fields): void {
  const entity = findEntity(doc, ref);
  if (!entity) return;
  const before = decodeEntity(doc, entity, ref);
  const after = change(before);
  doc.transact(() => writeEntity(entity, before, after));
}

export function setField(doc: Y.Doc, ref: Ref, path: FieldPath, value: unknown): void {
  updateEntity(doc, ref, (fields) => setAt(fields, path, value));
}

/** Appends entities to a list, and returns their refs. */
export function addEntities(doc: Y.Doc, parent: Ref, list: FieldPath, items: readonly Fields[]): Ref[] {
  const present = (): unknown[] => {
    const value = getAt(readEntity(doc, parent), list);
    return Array.isArray(value) ? value : [];
  };
  const before = present();
  setField(doc, parent, list, [...before, ...items]);
  return present()
    .slice(before.length)
    .flatMap((item) => refOf(item) ?? []);
}

export function removeEntities(doc: Y.Doc, refs: Iterable<Ref>): void {
  doc.transact(() => {
    for (const ref of refs) {
      const parent = findEntity(doc, parentRef(ref));
      if (!parent) continue;
      parent.delete(ownKey(ref));
      invalidate(parent);
    }
  });
}
