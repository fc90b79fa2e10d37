import type { Point } from '@punchline/geometry';

/** Pixels. */
const CELL = 4;

/** Which parts of the screen are taken, so that no label is written over another or over a mark. */
export class LabelRoom {
  private readonly taken = new Set<number>();

  /** Takes a box around `centre`, and returns whether all of it was free. If not, it takes none. */
  claim(centre: Point, width: number, height: number): boolean {
    const cells = cellsOf(centre, width, height);
    if (cells.some((cell) => this.taken.has(cell))) return false;
    for (const cell of cells) this.taken.add(cell);
    return true;
  }

  /** Takes a box, whatever is there. */
  reserve(centre: Point, width: number, height: number): void {
    for (const cell of cellsOf(centre, width, height)) this.taken.add(cell);
  }
}

function cellsOf({ x, y }: Point, width: number, height: number): number[] {
  const cellAt = (pixels: number): number => Math.round(pixels / CELL);
  const cells: number[] = [];
  for (let row = cellAt(y - height / 2); row < cellAt(y + height / 2); row++)
    for (let column = cellAt(x - width / 2); column < cellAt(x + width / 2); column++)
      cells.push(row * 8192 + column);
  return cells;
}
