import { flatten, type Point, stretchesOf } from '@punchline/geometry';
import type { AreaItem, LineItem, MarksItem } from '../items/item';
import { markParts } from '../items/marks';
import type { Look } from '../items/roles';
import { circle, cross, polygon, polyline, px, square, type Style } from '../svg';

/** From the plan to an SVG, in its own units. */
export interface Projection {
  at(onPlan: Point): Point;
  /** Units per mm of the plan. */
  readonly scale: number;
  /** Units per pixel of a look. */
  readonly pixel?: number;
}

const MARKS = { round: circle, square, cross };

/** The SVG paths of an item that has no text. */
export function itemPaths(
  item: LineItem | AreaItem | MarksItem,
  look: Look,
  { at, scale, pixel = 1 }: Projection,
): [d: string, style: Style][] {
  const styleOf = ({ stroke, fill, width = 1, dash }: Look, leastWidth = 0): Style => ({
    stroke,
    fill: item.kind === 'line' ? undefined : fill,
    width: Math.max(width * pixel, leastWidth),
    dash: dash?.map((length) => px(length * pixel)),
  });
  switch (item.kind) {
    case 'area':
      return [[polygon(item.corners.map(at)), styleOf(look)]];
    case 'line': {
      const stretches = stretchesOf(item.path).map((stretch) => polyline(flatten(stretch).map(at)));
      return [[stretches.join(''), styleOf(look, (item.width ?? 0) * scale)]];
    }
    case 'marks':
      return markParts(item, look, scale / pixel).map((part) => [
        item.places.map((place) => MARKS[part.shape](at(place), part.radius * pixel)).join(''),
        styleOf(part.look),
      ]);
  }
}
