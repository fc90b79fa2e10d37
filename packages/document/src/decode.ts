import * as Y from 'yjs';
import {
  childRef,
  type Entity,
  fieldKey,
  fieldNames,
  type FieldPath,
  type Fields,
  isFields,
  isPartList,
  listOf,
  type Ref,
  ROOT,
  rootOf,
} from './keys';
import { getAt } from './paths';
import { PART_ID } from './slots';
import { entityState } from './state';
import { isPresent, type Item, lineageOf, type Stored, storedOf } from './stored';
import { readMoments } from './stored-moments';
import { itemsOf, MAX_DEPTH } from './values';

/** Not in a document's state: `refOf` is asked about objects of any document, and about previews of none. */
const refs = new WeakMap<object, Ref>();

/** The entity or part that an object was read from. A copy of the object has none. */
export function refOf(value: unknown): Ref | undefined {
  return isFields(value) ? refs.get(value) : undefined;
}

/** Lets a changed copy stand for the entity at `ref`. */
export function standIn(copy: Fields, ref: Ref): Fields {
  refs.set(copy, ref);
  return copy;
}

const hasSameValues = (last: object, next: object): boolean =>
  Object.keys(last).length === Object.keys(next).length &&
  Object.entries(next).every(([name, value]) => value === (last as Fields)[name]);

/** A stored value as it is read, in which every part that equals its part of `last` is that part. */
function readValue(stored: unknown, last: unknown, owner: Ref, key: string): unknown {
  if (isFields(stored)) return readFields(stored, last, owner, key);
  if (!Array.isArray(stored)) return stored;
  const former: readonly unknown[] | undefined = Array.isArray(last) ? last : undefined;
  const items = stored.map((item, index) => {
    const id = getAt(item, [PART_ID]);
    if (typeof id !== 'string') return readValue(item, former?.[index], owner, key);
    const ref = childRef(owner, `${key}/${id}`);
    const was = former?.find((each) => refOf(each) === ref);
    return standIn(readFields(item, was, ref, ''), ref);
  });
  return former && hasSameValues(former, items) ? former : items;
}

function readFields(stored: Fields, last: unknown, owner: Ref, prefix: string): Fields {
  const fields: Record<string, unknown> = {};
  for (const name of Object.keys(stored).sort()) {
    const value = stored[name];
    if (name === PART_ID || name === '__proto__') continue;
    fields[name] =
      typeof value === 'object'
        ? readValue(value, getAt(last, [name]), owner, fieldKey(prefix, name))
        : value;
  }
  return isFields(last) && hasSameValues(last, fields) ? last : fields;
}

/** Stored fields of the entity at `ref`, as they would be read. */
export const decodeFields = (stored: Fields, ref: Ref, last?: Fields): Fields =>
  readFields(readMoments(stored), last, ref, '');

/** Reads only the items that have changed, so that a long list costs no more than its copy. */
function decodeList(
  { lists, changed, derived }: Stored,
  list: string,
  read: (item: Item) => Fields,
): readonly Fields[] {
  const items = lists.get(list) ?? [];
  const last = derived.lists?.get(list);
  const places = last?.places ?? new Map(items.map(({ entity }, index) => [entity, index]));
  let values = last?.values ?? items.map(read);
  for (const entity of last ? changed : []) {
    const index = places.get(entity) ?? -1;
    const value = items[index] && read(items[index]);
    if (!value || value === values[index]) continue;
    if (values === last?.values) values = values.slice();
    (values as Fields[])[index] = value;
  }
  (derived.lists ??= new Map()).set(list, { values, places });
  return values;
}

function decode(entity: Entity, ref: () => Ref, depth: number): Fields {
  const state = entityState(entity);
  if (state.decoded) return state.decoded;
  const [own, stored, last] = [ref(), storedOf(entity), state.lastDecoded];
  const fields = (stored.derived.fields ??= decodeFields(stored.present, own, last));
  const built: Record<string, unknown> = { ...fields };
  for (const list of stored.lists.keys()) {
    const [name = ''] = fieldNames(list);
    const read = (item: Item): Fields => decode(item.entity, () => childRef(own, item.key), depth + 1);
    const values = depth < MAX_DEPTH ? decodeList(stored, list, read) : null;
    const former = last?.[name];
    const stays = values && Array.isArray(former) && sameItems(former, values);
    built[name === '__proto__' ? 'proto' : name] = stays ? former : values;
  }
  stored.changed.clear();
  const value = last && hasSameValues(last, built) ? last : built;
  state.decoded = state.lastDecoded = value;
  return standIn(value, own);
}

const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a === b || (a.length === b.length && a.every((item, index) => item === b[index]));

/** An entity as plain data, valid or not. What has not changed since the last read is the same object. */
export function decodeEntity(entity: Entity): Fields {
  const keys = lineageOf(entity).flatMap(({ _item: item }) => item?.parentSub ?? []);
  return decode(entity, () => keys.toReversed().join(' '), keys.length);
}

export const decodeDesign = (doc: Y.Doc): Fields => decodeEntity(rootOf(doc));

/** Where a ref leads: to an entity, and for a part on from there. */
export interface Location {
  readonly entity: Entity;
  readonly fields: Fields;
  readonly path: FieldPath;
}

/** The Y.Map at a ref, deleted or not. */
export function findEntity(doc: Y.Doc, ref: Ref): Entity | undefined {
  let entity: unknown = rootOf(doc);
  for (const key of ref === ROOT ? [] : ref.split(' ')) {
    entity = entity instanceof Y.Map ? entity.get(key) : undefined;
  }
  return entity instanceof Y.Map ? entity : undefined;
}

/** Undefined once it is deleted. */
export function locate(doc: Y.Doc, ref: Ref): Location | undefined {
  const keys = ref === ROOT ? [] : ref.split(' ');
  const firstPart = keys.findIndex((key) => isPartList(listOf(key)));
  const parts = firstPart < 0 ? [] : keys.splice(firstPart);
  let at = keys.join(' ');
  const entity = findEntity(doc, at);
  if (!entity || !isPresent(entity)) return undefined;
  const fields = decodeEntity(entity);
  const path: (string | number)[] = [];
  for (const key of parts) {
    at = childRef(at, key);
    path.push(...fieldNames(listOf(key)));
    const index = itemsOf(getAt(fields, path)).findIndex((item) => refOf(item) === at);
    if (index < 0) return undefined;
    path.push(index);
  }
  return { entity, fields, path };
}
