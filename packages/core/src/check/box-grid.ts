import { type Box, boxesMeet } from '@punchline/geometry';

/** mm. About a column grid. */
const CELL = 8000;
/** A box over more cells than this is kept apart and met by every search. */
const MOST_CELLS = 256;

function cellsOf({ minX, minY, maxX, maxY }: Box): string[] | undefined {
  const [left, bottom, right, top] = [minX, minY, maxX, maxY].map((at) => Math.floor(at / CELL)) as [
    number,
    number,
    number,
    number,
  ];
  if (!((right - left + 1) * (top - bottom + 1) <= MOST_CELLS)) return undefined;
  const cells: string[] = [];
  for (let x = left; x <= right; x++) for (let y = bottom; y <= top; y++) cells.push(`${x} ${y}`);
  return cells;
}

/**
 * A spatial index that takes additions and removals, and whose searches can be broken off. `boxIndex` does neither:
 * it is rebuilt for each edit, and takes quadratic time over supports that all stand in one place.
 */
export class BoxGrid<Item extends { readonly box: Box }> {
  private readonly cells = new Map<string, Set<Item>>();

  add(item: Item): void {
    for (const key of cellsOf(item.box) ?? ['large'])
      this.cells.set(key, (this.cells.get(key) ?? new Set<Item>()).add(item));
  }

  remove(item: Item): void {
    for (const key of cellsOf(item.box) ?? ['large']) this.cells.get(key)?.delete(item);
  }

  *near(box: Box): Generator<Item> {
    const seen = new Set<Item>();
    for (const key of cellsOf(box)?.concat('large') ?? this.cells.keys()) {
      for (const item of this.cells.get(key) ?? []) {
        if (seen.has(item) || !boxesMeet(item.box, box)) continue;
        seen.add(item);
        yield item;
      }
    }
  }
}
