import { add, type Box, type Frame, point, type Point, type Polygon, scale } from '@punchline/geometry';
import { cornersOf } from '../items/shapes';
import { INK } from '../palette';
import type { Sheet } from '../sheet';
import { arrow } from '../svg';

/** Shows a part of the plan in `frame`'s axes, centred in a box of the sheet. */
export class View {
  readonly scale: number;
  /** All that the box shows, in the frame's axes. */
  readonly window: Box;

  constructor(
    readonly sheet: Sheet,
    readonly frame: Frame,
    wanted: Box,
    readonly box: Box,
  ) {
    const [width, height] = [box.maxX - box.minX, box.maxY - box.minY];
    this.scale = Math.min(width / (wanted.maxX - wanted.minX), height / (wanted.maxY - wanted.minY));
    const [x, y] = [(wanted.minX + wanted.maxX) / 2, (wanted.minY + wanted.maxY) / 2];
    const [across, up] = [width / this.scale / 2, height / this.scale / 2];
    this.window = { minX: x - across, maxX: x + across, minY: y - up, maxY: y + up };
  }

  readonly x = (local: number): number => this.box.minX + (local - this.window.minX) * this.scale;
  readonly y = (local: number): number => this.box.maxY - (local - this.window.minY) * this.scale;
  readonly local = (onPlan: Point): Point => this.frame.toLocal(onPlan);

  readonly at = (onPlan: Point): Point => {
    const { x, y } = this.local(onPlan);
    return point(this.x(x), this.y(y));
  };

  /** Of the window, on the plan. */
  get corners(): Polygon {
    return cornersOf(this.window).map((corner) => this.frame.toGlobal(corner));
  }
}

/** The plan's own axes, which are turned where the view follows a rotated support. */
export function drawAxes({ sheet, frame }: View, origin: Point): void {
  for (const [name, turn] of [
    ['x', 0],
    ['y', Math.PI / 2],
  ] as const) {
    const way = point(Math.cos(turn - frame.angle), -Math.sin(turn - frame.angle));
    sheet.path(arrow(origin, add(origin, scale(way, 15)), 4), { stroke: INK.muted, width: 0.8 });
    const { x, y } = add(origin, scale(way, 21));
    sheet.text(point(x, y + 3), name, { anchor: 'middle', size: 9, colour: INK.muted });
  }
}
