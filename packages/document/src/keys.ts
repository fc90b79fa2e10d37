import * as Y from 'yjs';

/**
 * How a design lies in a Y.Doc. Each item of a list of objects (a slab, a support, a row) is an entity: a
 * Y.Map of its own under a random id. Nested objects are flattened into their entity, and so are its lists:
 *
 *     at                        [0, 0]    a list of anything but objects is one value
 *     shape.cx                  450
 *     reinforcement.rows        []        says that the list exists
 *     reinforcement.rows/k3f9   Y.Map     an item, sorted by its `$order`
 *
 * So no container is ever created on demand, and two people cannot overwrite each other's container.
 */
export type Entity = Y.Map<unknown>;
export type Fields = Readonly<Record<string, unknown>>;
export type FieldPath = readonly (string | number)[];

/** Names an entity for good, whatever its label or its place in a list: the keys that lead to it. */
export type Ref = string;

export const ROOT: Ref = '';
export const ORDER = '$order';

export const rootOf = (doc: Y.Doc): Entity => doc.getMap('design');
export const childRef = (parent: Ref, key: string): Ref => (parent === ROOT ? key : `${parent} ${key}`);
export const parentRef = (ref: Ref): Ref => ref.slice(0, Math.max(0, ref.lastIndexOf(' ')));
export const ownKey = (ref: Ref): string => ref.slice(ref.lastIndexOf(' ') + 1);
export const isWithin = (ref: Ref, ancestor: Ref): boolean =>
  ancestor === ROOT || ref === ancestor || ref.startsWith(`${ancestor} `);

/** The list that an entity is in, such as `supports` or `reinforcement.rows`. */
export const listOf = (ref: Ref): string => ownKey(ref).split('/')[0] ?? '';

export function findEntity(doc: Y.Doc, ref: Ref): Entity | undefined {
  let entity: unknown = rootOf(doc);
  for (const key of ref === ROOT ? [] : ref.split(' ')) {
    entity = entity instanceof Y.Map ? entity.get(key) : undefined;
  }
  return entity instanceof Y.Map ? entity : undefined;
}

export function fieldKey(prefix: string, name: string): string {
  const escaped = name.replace(/[%./$ ]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return prefix === '' ? escaped : `${prefix}.${escaped}`;
}

export function fieldNames(key: string): string[] {
  return key
    .split('.')
    .map((name) => name.replace(/%(2[0-9a-f])/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))));
}

export function newItemKey(list: string): string {
  const words = crypto.getRandomValues(new Uint32Array(2));
  return `${list}/${Array.from(words, (word) => word.toString(36)).join('-')}`;
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
