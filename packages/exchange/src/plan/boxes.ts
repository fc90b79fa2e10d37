import type { Box, Point } from '@punchline/geometry';
import Flatbush from 'flatbush';

export const centreOf = (box: Box): Point => ({ x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 });
export const sizeOf = (box: Box): { width: number; height: number } => ({
  width: box.maxX - box.minX,
  height: box.maxY - box.minY,
});
export const extentOf = (box: Box): number => Math.max(box.maxX - box.minX, box.maxY - box.minY);
export const overlaps = (a: Box, b: Box): boolean =>
  a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
export const encloses = (a: Box, b: Box): boolean =>
  a.minX <= b.minX && b.maxX <= a.maxX && a.minY <= b.minY && b.maxY <= a.maxY;

/** Gives the search for the items whose boxes touch a box. */
export function boxIndex<Item>(items: readonly Item[], boxOf: (item: Item) => Box): (box: Box) => Item[] {
  if (items.length === 0) return () => [];
  const index = new Flatbush(items.length);
  for (const { minX, minY, maxX, maxY } of items.map(boxOf)) index.add(minX, minY, maxX, maxY);
  index.finish();
  return ({ minX, minY, maxX, maxY }) =>
    index.search(minX, minY, maxX, maxY).map((place) => items[place] as Item);
}
