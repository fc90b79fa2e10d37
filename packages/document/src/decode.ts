import * as Y from 'yjs';
import {
  childRef,
  type Entity,
  fieldNames,
  type Fields,
  isFields,
  ORDER,
  type Ref,
  ROOT,
  rootOf,
} from './keys';
import { FIRST_FORCES, isStripMoment, readMoment } from './stored-moments';
import { changedIndices } from './values';

/** Deeper than any design. Only a foreign client writes more. */
const MAX_DEPTH = 12;

export interface Item {
  readonly key: string;
  readonly entity: Entity;
  readonly order: number;
}

interface Layout {
  readonly values: readonly (readonly [key: string, value: unknown])[];
  readonly lists: ReadonlyMap<string, readonly Item[]>;
  /** Each list as it was last decoded, and the items that have changed since. */
  readonly decoded: Map<string, readonly Fields[]>;
  readonly changed: Set<object>;
  readonly places: ReadonlyMap<object, number>;
}

const layouts = new WeakMap<object, Layout>();
const lastValues = new WeakMap<object, Fields>();
const fresh = new WeakSet<object>();
const refs = new WeakMap<object, Ref>();
const watched = new WeakSet<Y.Doc>();

/** The entity that an object was read from. A copy of the object has none. */
export function refOf(value: unknown): Ref | undefined {
  return isFields(value) ? refs.get(value) : undefined;
}

/** Lets a changed copy stand for the entity at `ref`. */
export function standIn(copy: Fields, ref: Ref): Fields {
  refs.set(copy, ref);
  return copy;
}

/** Marks an entity as changed, and everything that contains it. */
export function invalidate(entity: Pick<Entity, 'parent'>, reordered = false): void {
  layouts.delete(entity);
  if (reordered && entity.parent) layouts.delete(entity.parent);
  for (let at: Pick<Entity, 'parent'> | null = entity; at; at = at.parent) {
    fresh.delete(at);
    if (at.parent) layouts.get(at.parent)?.changed.add(at);
  }
}

function watch(doc: Y.Doc): void {
  if (watched.has(doc)) return;
  watched.add(doc);
  doc.on('beforeObserverCalls', (transaction) => {
    for (const [type, keys] of transaction.changed) invalidate(type, keys.has(ORDER));
  });
}

/** A copy of plain data. Anything else becomes null, which no schema accepts. */
function plain(value: unknown, depth: number): unknown {
  if (depth > MAX_DEPTH) return null;
  if (Array.isArray(value)) return value.map((item) => plain(item, depth + 1));
  if (isFields(value)) {
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, plain(item, depth + 1)]));
  }
  return ['string', 'number', 'boolean'].includes(typeof value) ? value : null;
}

export function layoutOf(entity: Entity): Layout {
  const known = layouts.get(entity);
  if (known) return known;
  const values: [string, unknown][] = [];
  const lists = new Map<string, Item[]>();
  for (const key of [...entity.keys()].sort()) {
    const value = entity.get(key);
    if (value instanceof Y.Map && /^[^/ ]+\/[^ ]+$/.test(key)) {
      const list = key.slice(0, key.indexOf('/'));
      const order: unknown = value.get(ORDER);
      if (!lists.has(list)) lists.set(list, []);
      lists.get(list)?.push({ key, entity: value, order: Number.isFinite(order) ? Number(order) : 0 });
    } else if (isStripMoment(key)) {
      const moment = readMoment(entity, key);
      if (moment !== undefined) values.push([key, plain(moment, 0)]);
    } else if (key !== ORDER && key !== FIRST_FORCES) values.push([key, plain(value, 0)]);
  }
  // The sort is stable, so items added at the same time are in the order of their keys for everyone.
  for (const items of lists.values()) items.sort((a, b) => a.order - b.order);
  const places = new Map(
    [...lists.values()].flatMap((items) => items.map((item, index) => [item.entity, index] as const)),
  );
  const layout: Layout = { values, lists, places, decoded: new Map(), changed: new Set() };
  layouts.set(entity, layout);
  return layout;
}

function place(target: Record<string, unknown>, key: string, value: unknown): void {
  const names = fieldNames(key).slice(0, MAX_DEPTH);
  let holder = target;
  for (const [index, given] of names.entries()) {
    const name = given === '__proto__' ? 'proto' : given;
    if (index === names.length - 1) holder[name] = value;
    else holder = holder[name] = isFields(holder[name]) ? { ...holder[name] } : {};
  }
}

/** `next`, in which every part that equals its part of `last` is that part. */
function share(last: unknown, next: unknown): unknown {
  if (last === next || refOf(next) !== undefined || refOf(last) !== undefined) return next;
  if (Array.isArray(last) && Array.isArray(next)) {
    const same =
      last.length === next.length &&
      changedIndices(last, next).every((at) => share(last[at], next[at]) === last[at]);
    return same ? last : next;
  }
  return isFields(last) && isFields(next) ? shareFields(last, next) : next;
}

function shareFields(last: Fields, next: Fields): Fields {
  const entries = Object.entries(next).map(([name, value]) => [name, share(last[name], value)] as const);
  const same =
    entries.length === Object.keys(last).length && entries.every(([name, value]) => value === last[name]);
  return same ? last : Object.fromEntries(entries);
}

/** Reads only the items that have changed, so that a long list costs no more than its copy. */
function decodeList(layout: Layout, list: string, read: (item: Item) => Fields): readonly Fields[] {
  const items = layout.lists.get(list) ?? [];
  const last = layout.decoded.get(list);
  let values = last ?? items.map(read);
  for (const entity of last ? layout.changed : []) {
    const index = layout.places.get(entity) ?? -1;
    const item = items[index];
    if (item?.entity !== entity) continue;
    const value = read(item);
    if (value === values[index]) continue;
    if (values === last) values = values.slice();
    (values as Fields[])[index] = value;
  }
  layout.decoded.set(list, values);
  return values;
}

function decode(entity: Entity, ref: () => Ref, depth: number): Fields {
  const last = lastValues.get(entity);
  if (last && fresh.has(entity)) return last;
  const own = ref();
  const layout = layoutOf(entity);
  const built: Record<string, unknown> = {};
  for (const [key, value] of layout.values) place(built, key, value);
  for (const list of layout.lists.keys()) {
    const read = (item: Item): Fields => decode(item.entity, () => childRef(own, item.key), depth + 1);
    place(built, list, depth < MAX_DEPTH ? decodeList(layout, list, read) : null);
  }
  layout.changed.clear();
  const value = last ? shareFields(last, built) : built;
  lastValues.set(entity, value);
  fresh.add(entity);
  refs.set(value, own);
  return value;
}

/** An entity as plain data, valid or not. What has not changed since the last read is the same object. */
export function decodeEntity(doc: Y.Doc, entity: Entity = rootOf(doc), ref: Ref = ROOT): Fields {
  watch(doc);
  return decode(entity, () => ref, ref === ROOT ? 0 : ref.split(' ').length);
}
