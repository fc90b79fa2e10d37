import * as Y from 'yjs';
import { DELETED, type Entity, type Fields, idIn, isPartList, KEPT, listOf, ORDER } from './keys';
import { get, keysOf } from './pending';
import type { Question } from './questions';
import { fieldsOf, PART_ID, place, type Slots, slotsOf } from './slots';
import { entityState } from './state';
import { FIRST_FORCES, withForcesOfMoments } from './stored-moments';
import { digestOf, plain } from './values';
import { type Alternative, alternativesOf, type Version, versionIn } from './versions';

export interface Item {
  readonly key: string;
  readonly entity: Entity;
  readonly order: number;
}

/** A slot that has been edited. */
export interface Register {
  /** The digest of its first value. */
  readonly first: number;
  /** By key. */
  readonly stored: ReadonlyMap<string, Version>;
  readonly alternatives: readonly Alternative[];
}

/** A list as it was last decoded. */
export interface DecodedList {
  readonly values: readonly Fields[];
  readonly places: ReadonlyMap<object, number>;
}

/** An entity's own keys, sorted out. Its values are as they are stored, with part ids and entered strip moments. */
export interface Stored {
  /** As it was created. */
  readonly first: Fields;
  readonly firstOrder: unknown;
  readonly registers: ReadonlyMap<string, Register>;
  readonly present: Fields;
  readonly lists: ReadonlyMap<string, readonly Item[]>;
  readonly deleted: readonly Item[];
  /** The items that have changed since the entity was last decoded. */
  readonly changed: Set<object>;
  /** What follows from the above, each worked out when it is first needed. */
  readonly derived: { fields?: Fields; lists?: Map<string, DecodedList>; questions?: readonly Question[] };
}

/** By key. The entity is deleted while it has any. Apart from `Stored`, which for a slab is costly to read again. */
export function marksOf(entity: Entity): ReadonlyMap<string, unknown> {
  return (entityState(entity).marks ??= readMarks(entity));
}

function readMarks(entity: Entity): Map<string, unknown> {
  const keys = keysOf(entity).filter((key) => key.startsWith(DELETED));
  return new Map(keys.sort().map((key) => [key, plain(get(entity, key))]));
}

/** A list of version 1's nested entities, as one value. */
function partsOf(items: readonly Item[]): Fields[] {
  return items.map(({ key, entity }) => {
    const { present, lists } = storedOf(entity);
    const part: Record<string, unknown> = { ...present, [PART_ID]: idIn(key) };
    for (const [list, inner] of lists) place(part, list, partsOf(inner));
    return part;
  });
}

type First = Pick<Stored, 'first' | 'firstOrder'>;

const firstSlots = ({ first, firstOrder }: First): Slots => new Map(slotsOf(first)).set(ORDER, firstOrder);

export function slotsIn(stored: First & Pick<Stored, 'registers'>): Slots {
  const shown = [...stored.registers].map(
    ([slot, { alternatives }]) => [slot, alternatives[0]?.value] as const,
  );
  return new Map([...firstSlots(stored), ...shown]);
}

function registersOf(created: First, versions: Map<string, Map<string, Version>>): Map<string, Register> {
  if (versions.size === 0) return new Map();
  const slots = firstSlots(created);
  return new Map(
    [...versions].map(([slot, stored]) => {
      const first = digestOf(slots.get(slot));
      return [
        slot,
        { first, stored, alternatives: alternativesOf(slot, slots.get(slot), [...stored.values()], first) },
      ];
    }),
  );
}

function read(entity: Entity): Stored {
  const fields: Record<string, unknown> = {};
  const versions = new Map<string, Map<string, Version>>();
  const lists = new Map<string, Item[]>();
  const deleted: Item[] = [];
  for (const key of keysOf(entity).sort()) {
    if (key.startsWith(DELETED) || key.startsWith(KEPT)) continue;
    const value = get(entity, key);
    const version = key.includes('#') ? versionIn(value) : undefined;
    if (version) {
      const slot = key.slice(0, key.indexOf('#'));
      versions.set(slot, (versions.get(slot) ?? new Map<string, Version>()).set(key, version));
    } else if (value instanceof Y.Map && /^[^/ ]+\/[^ ]+$/.test(key)) {
      const inner = storedOf(value);
      const order = inner.registers.get(ORDER)?.alternatives[0]?.value ?? inner.firstOrder;
      const item = { key, entity: value, order: Number.isFinite(order) ? Number(order) : 0 };
      if (marksOf(value).size > 0) deleted.push(item);
      else if (!lists.get(listOf(key))?.push(item)) lists.set(listOf(key), [item]);
    } else if (key !== FIRST_FORCES && key !== ORDER) place(fields, key, plain(value));
  }
  for (const [list, items] of lists) {
    // The sort is stable, so items added at the same time are in the order of their keys for everyone.
    items.sort((a, b) => a.order - b.order);
    if (isPartList(list) && lists.delete(list)) place(fields, list, partsOf(items));
  }
  const first = withForcesOfMoments(fields, entity.get(FIRST_FORCES));
  const firstOrder = entity.get(ORDER);
  const registers = registersOf({ first, firstOrder }, versions);
  const present = registers.size > 0 ? fieldsOf(slotsIn({ first, firstOrder, registers })) : first;
  return { first, firstOrder, registers, present, lists, deleted, changed: new Set(), derived: {} };
}

export function storedOf(entity: Entity): Stored {
  return (entityState(entity).stored ??= read(entity));
}

/** What a slot may be, edited or not. */
export function alternativesIn(entity: Entity, slot: string): readonly Alternative[] {
  const stored = storedOf(entity);
  return stored.registers.get(slot)?.alternatives ?? alternativesOf(slot, firstSlots(stored).get(slot), []);
}

/** The entity, and those that contain it. */
export function lineageOf(entity: Entity): Entity[] {
  return entity.parent instanceof Y.Map ? [entity, ...lineageOf(entity.parent)] : [entity];
}

/** Neither it nor anything that contains it is deleted. */
export const isPresent = (entity: Entity): boolean =>
  !entity._item?.deleted && lineageOf(entity).every((each) => marksOf(each).size === 0);
