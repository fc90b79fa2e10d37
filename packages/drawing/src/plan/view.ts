import { type Slab, type Support, supportOutline } from '@punchline/core';
import {
  add,
  type Box,
  boxAround,
  boxesMeet,
  flatten,
  type Frame,
  fromPair,
  type Path,
  point,
  type Point,
  scale,
  stretchesOf,
  subtract,
  turnLeft,
  unit,
} from '@punchline/geometry';
import type { Sheet } from '../sheet';
import { arrow, INK, polygon, polyline, rectangle } from '../svg';

export const pointsOf = (path: Path): Point[] => stretchesOf(path).flatMap((stretch) => flatten(stretch));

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

  shows(points: readonly Point[]): boolean {
    return boxesMeet(boxAround(points.map(this.local)), this.window);
  }

  trace(path: Path): string {
    return stretchesOf(path)
      .map((stretch) => polyline(flatten(stretch).map(this.at)))
      .join('');
  }
}

export function wallCorners({ from, to, thickness }: NonNullable<Slab['walls']>[number]): Point[] {
  const [a, b] = [fromPair(from), fromPair(to)];
  if (a.x === b.x && a.y === b.y) return [a];
  const aside = scale(turnLeft(unit(subtract(b, a))), thickness / 2);
  return [add(a, aside), add(b, aside), subtract(b, aside), subtract(a, aside)];
}

/** A report draws each support's plan, and would otherwise trace every neighbour for each. */
const outlines = new WeakMap<Support, Point[]>();

function outlineOf(support: Support): Point[] {
  const outline = outlines.get(support) ?? pointsOf(supportOutline(support));
  outlines.set(support, outline);
  return outline;
}

/** The slab with its openings, walls and supports. Call it within the view's box. */
export function drawConcrete(view: View, slab: Slab): void {
  const { sheet, box, at } = view;
  const shown = (shapes: readonly Point[][]): Point[][] =>
    shapes.filter((corners) => view.shows(corners)).map((corners) => corners.map(at));
  if (slab.outline)
    sheet.path(polygon(slab.outline.map(fromPair).map(at)), { fill: INK.slab, stroke: INK.ink, width: 1.2 });
  else sheet.path(rectangle(box.minX, box.minY, box.maxX, box.maxY), { fill: INK.slab });
  for (const corners of shown((slab.openings ?? []).map(({ outline }) => outline.map(fromPair)))) {
    sheet.path(polygon(corners), { fill: INK.paper, stroke: INK.ink, width: 1 });
    if (corners.length !== 4) continue;
    const diagonals = [0, 1].map((first) => polyline(corners.filter((_, index) => index % 2 === first)));
    sheet.path(diagonals, { stroke: INK.faint, width: 0.5 });
  }
  const solids = [...(slab.walls ?? []).map(wallCorners), ...(slab.supports ?? []).map(outlineOf)];
  for (const corners of shown(solids))
    sheet.path(polygon(corners), { fill: INK.support, stroke: INK.ink, width: 0.8 });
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
