export interface Matching {
  /** For each item of the new list, the place in the old one of the item that it continues. */
  readonly places: (number | undefined)[];
  /** The places that no item continues, in order. */
  readonly left: number[];
}

/** Pairs the items of two lists by the first key, what remains by the next, and so on. Undefined matches nothing. */
export function matchBy<Item>(
  before: readonly Item[],
  after: readonly Item[],
  ...keys: ((item: Item) => unknown)[]
): Matching {
  const free = new Map(before.entries());
  const places: Matching['places'] = after.map(() => undefined);
  for (const keyOf of keys) {
    const byKey = new Map([...free].map(([place, item]) => [keyOf(item), place]));
    byKey.delete(undefined);
    for (const [index, item] of after.entries()) {
      const place = places[index] === undefined ? byKey.get(keyOf(item)) : undefined;
      if (place !== undefined && free.delete(place)) places[index] = place;
    }
  }
  return { places, left: [...free.keys()] };
}
