import Flatbush from 'flatbush';
import type { Box } from './polygon';

/** Gives the items whose boxes touch a box. */
export type BoxSearch<Item> = (box: Box) => Item[];

export const boxesMeet = (a: Box, b: Box): boolean =>
  a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;

export function boxIndex<Item>(items: readonly Item[], boxOf: (item: Item) => Box): BoxSearch<Item> {
  if (items.length === 0) return () => [];
  const index = new Flatbush(items.length);
  for (const { minX, minY, maxX, maxY } of items.map(boxOf)) index.add(minX, minY, maxX, maxY);
  index.finish();
  return ({ minX, minY, maxX, maxY }) =>
    index.search(minX, minY, maxX, maxY).map((place) => items[place] as Item);
}

/** Finds items in the order of their list, so that a far one cannot change the order of the near ones. */
export function orderedBoxIndex<Item>(items: readonly Item[], boxOf: (item: Item) => Box): BoxSearch<Item> {
  const search = boxIndex([...items.entries()], ([, item]) => boxOf(item));
  return (box) =>
    search(box)
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
}
