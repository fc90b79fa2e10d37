import * as Y from 'yjs';
import { type Mark, type Seen, stepOf } from './journal';
import { DELETED, type Entity, isFields, KEPT, newId, rootOf } from './keys';
import { getAt } from './paths';
import { put } from './pending';
import { invalidate } from './state';
import { marksOf, storedOf } from './stored';
import { clientOf } from './versions';

/** An eighth of what a draft may hold. */
const MOST_DELETED_BYTES = 4 * 1024 * 1024;

/** Whose work a key holds, and its place in time. An undo stores a colleague's version again, as `author/client`. */
function stampOf(entity: Entity, key: string): readonly [worker: string, clock: number] | undefined {
  const item = entity._map.get(key);
  if (!item || item.deleted || key.startsWith(DELETED)) return undefined;
  const { client, clock } = item.id;
  const version = entity.get(key);
  const id = isFields(version) && version.again ? String(version.id) : '';
  const author = clientOf({ id }) || client;
  return [author === client ? String(client) : `${author}/${client}`, clock];
}

/** By worker, the clock of the last edit in an entity and all that is in it. */
export function workIn(entity: Entity, work: Record<string, number> = {}): Seen {
  for (const key of entity.keys()) {
    const [worker, clock = 0] = stampOf(entity, key) ?? [];
    if (worker !== undefined) work[worker] = Math.max(work[worker] ?? 0, clock);
    const value = entity.get(key);
    if (value instanceof Y.Map) workIn(value, work);
  }
  return work;
}

const isBeyond = (seen: readonly unknown[], [worker, clock]: readonly [string, number]): boolean =>
  !seen.some((each) => Number(getAt(each, [worker]) ?? -1) >= clock);

export function isUnseen(entity: Entity, key: string, seen: readonly unknown[]): boolean {
  const stamp = stampOf(entity, key);
  return stamp !== undefined && isBeyond(seen, stamp);
}

/** The clients whose work in the entity goes beyond each of `seen`. */
export function workBeyond(entity: Entity, seen: readonly unknown[]): number[] {
  const unseen = Object.entries(workIn(entity)).filter((stamp) => isBeyond(seen, stamp));
  return [...new Set(unseen.map(([worker]) => parseInt(worker)))];
}

/** By key. Whatever else lies under such a key deletes as well, and has seen nothing. */
function soundMarks(entity: Entity): [string, Mark][] {
  return [...marksOf(entity)].map(([key, mark]) => [
    key,
    {
      seen: {},
      at: 0,
      size: 0,
      ...(isFields(mark) ? mark : {}),
      id: String(getAt(mark, ['id']) ?? `0:${key}`),
    },
  ]);
}

export const deletersOf = (entity: Entity): number[] => soundMarks(entity).map(([, mark]) => clientOf(mark));

/** What the deleters of an entity had before them. That includes their own work up to the mark. */
export function seenByDeleters(entity: Entity): unknown[] {
  return soundMarks(entity).flatMap(([key, mark]) => {
    const item = entity._map.get(key);
    const { client = entity.doc?.clientID, clock = Infinity } = item && !item.deleted ? item.id : {};
    return client === clientOf(mark) ? [mark.seen, { [client]: clock }] : [mark.seen];
  });
}

/** The clients whose edits of a deleted entity none of its deleters had seen. */
export const lateEditorsOf = (entity: Entity): number[] => workBeyond(entity, seenByDeleters(entity));

/** An undo puts back the very marks that were removed, so that the same edits are late again. */
export function addMarks(entity: Entity, marks: readonly Mark[]): void {
  for (const mark of marks) put(entity, `${DELETED}${newId()}`, mark);
  invalidate(entity, [DELETED]);
  const deleted = stepOf(entity)?.deleted;
  deleted?.set(entity, [...(deleted.get(entity) ?? []), ...marks]);
}

/** Also for one that is deleted already: its late edits then count as seen. */
export function deleteEntity(entity: Entity): void {
  const id = `${entity.doc?.clientID}:${newId()}`;
  addMarks(entity, [{ id, seen: workIn(entity), at: Date.now(), size: JSON.stringify(entity).length }]);
}

/** Removes all marks, or those of one deletion. */
export function bringBack(entity: Entity, only?: readonly Mark[]): void {
  const removed = soundMarks(entity).filter(([, mark]) => only?.some(({ id }) => id === mark.id) ?? true);
  if (removed.length === 0) return;
  for (const [key] of removed) put(entity, key, undefined);
  invalidate(entity, [DELETED]);
  stepOf(entity)?.made.set(entity, { seen: workIn(entity), marks: removed.map(([, mark]) => mark) });
}

/** Counts as an edit, so that a colleague who deletes the entity meanwhile, or undoes adding it, does not go unasked. */
export function vouchFor(entity: Entity): void {
  put(entity, `${KEPT}${entity.doc?.clientID}`, true);
  invalidate(entity);
}

const deletedAt = (entity: Entity): number => Number(soundMarks(entity)[0]?.[1].at) || 0;

function deletedIn(parent: Entity): { parent: Entity; key: string; entity: Entity }[] {
  const { deleted, lists } = storedOf(parent);
  const present = [...lists.values()].flat();
  return [
    ...deleted.map((item) => ({ ...item, parent })),
    ...present.flatMap(({ entity }) => deletedIn(entity)),
  ];
}

/** Keeps the draft small. Spares what has `justGone`, and whatever has an edit to offer. */
export function forgetOldestDeleted(doc: Y.Doc, justGone: ReadonlyMap<Entity, unknown>): void {
  const items = deletedIn(rootOf(doc)).map((item) => ({ ...item, at: deletedAt(item.entity) }));
  let bytes = 0;
  for (const { parent, key, entity } of items.sort((a, b) => b.at - a.at)) {
    bytes += Number(soundMarks(entity)[0]?.[1].size) || 0;
    if (bytes <= MOST_DELETED_BYTES || justGone.has(entity) || lateEditorsOf(entity).length > 0) continue;
    parent.delete(key);
    invalidate(parent);
  }
}
