import * as Y from 'yjs';
import { invalidate, type Item, layoutOf, refOf } from './decode';
import { type Entity, fieldKey, type Fields, isFields, newItemKey, ORDER, ownKey } from './keys';
import { isStripMoment, noteFirstForces, writeMoments } from './stored-moments';
import { sameValue } from './values';

interface Flat {
  readonly values: Map<string, unknown>;
  readonly lists: Map<string, readonly Fields[]>;
}

function flatten(fields: Fields, prefix = '', flat: Flat = { values: new Map(), lists: new Map() }): Flat {
  for (const [name, value] of Object.entries(fields)) {
    const key = fieldKey(prefix, name);
    if (value === undefined || isStripMoment(key)) continue;
    if (Array.isArray(value) && value.every(isFields)) {
      flat.values.set(key, []);
      flat.lists.set(key, value);
    } else if (!isFields(value)) flat.values.set(key, value);
    else if (Object.values(value).every((inner) => inner === undefined)) flat.values.set(key, {});
    else flatten(value, key, flat);
  }
  return flat;
}

/**
 * The stored item that each new item continues: by identity, then by `id` or `name`. An item that has neither a
 * ref nor an `id` then takes the next that is left.
 */
function matchItems(stored: readonly Item[], items: readonly Fields[]): (Item | undefined)[] {
  const free = new Map(stored.map((item) => [item.key, item]));
  const take = (key: string | undefined): Item | undefined => {
    const item = free.get(key ?? '');
    if (item) free.delete(item.key);
    return item;
  };
  const same = items.map((item) => take(ownKey(refOf(item) ?? '')));
  const byLabel = new Map(
    [...free.values()].map(({ entity, key }) => [entity.get('id') ?? entity.get('name'), key]),
  );
  byLabel.delete(undefined);
  const named = items.map((item, index) => same[index] ?? take(byLabel.get(item.id ?? item.name)));
  return items.map(
    (item, index) =>
      named[index] ??
      (item.id === undefined && refOf(item) === undefined ? take(free.keys().next().value) : undefined),
  );
}

function writeList(
  parent: Entity,
  list: string,
  before: readonly Fields[],
  items: readonly Fields[],
  exact: boolean,
): void {
  const stored = layoutOf(parent).lists.get(list) ?? [];
  const matches = matchItems(stored, items);
  const kept = new Set(matches);
  const valueOf = new Map(stored.map((item, index) => [item, before[index] ?? {}]));
  for (const item of stored) if (!kept.has(item)) parent.delete(item.key);

  let last = -Infinity;
  for (const [index, value] of items.entries()) {
    const match = matches[index];
    const entity = match?.entity ?? parent.set(newItemKey(list), new Y.Map<unknown>());
    writeEntity(entity, (match && valueOf.get(match)) ?? {}, value, exact);
    // Items added at the same time share an order, and their keys break the tie.
    const tied = match?.order === last && (matches[index - 1]?.key ?? match.key) < match.key;
    if (match && (match.order > last || tied)) last = match.order;
    else {
      last = orderBetween(last, matches[index + 1]?.order ?? Infinity);
      entity.set(ORDER, last);
      invalidate(entity, true);
    }
  }
}

function orderBetween(low: number, high: number): number {
  if (low === -Infinity) return Math.min(0, high - 1);
  const middle = (low + high) / 2;
  return low < middle && middle < high ? middle : low + 1;
}

/**
 * Writes only what differs from `before`, the entity's present value, so that other fields merge. Strip moments
 * that stay as they were follow their load's forces, unless `exact` asks for `after` as it stands.
 */
export function writeEntity(entity: Entity, before: Fields, after: Fields, exact = false): void {
  if (before === after) return;
  if (Object.keys(before).some(isStripMoment) && !sameValue(before, after)) noteFirstForces(entity);
  const [old, next] = [flatten(before), flatten(after)];
  const { values, lists } = layoutOf(entity);
  for (const list of new Set([...lists.keys(), ...next.lists.keys()])) {
    const [was, is] = [old.lists.get(list), next.lists.get(list)];
    if (!is || was !== is) writeList(entity, list, was ?? [], is ?? [], exact);
  }
  for (const [key] of values) if (!next.values.has(key) && !isStripMoment(key)) entity.delete(key);
  for (const [key, value] of next.values) {
    const same = entity.has(key) && JSON.stringify(old.values.get(key)) === JSON.stringify(value);
    if (!same) entity.set(key, structuredClone(value));
  }
  writeMoments(entity, before, after, exact);
  invalidate(entity);
}
