import {
  add,
  angleOf,
  cross,
  direction,
  dot,
  FULL_TURN,
  norm,
  type Point,
  scale,
  subtract,
  toDegrees,
  toRadians,
  turnLeft,
} from '@punchline/geometry';
import { UnusableFile } from '../files';
import { type Content, facesDown, isTilted, layerOf } from './entities';
import {
  type Drawing,
  type Figure,
  flattened,
  type OnLayer,
  type Text,
  WALL_BLOCKS,
  type WallMark,
} from './figures';
import type { DxfRecord } from './records';

/** Where a block's origin and unit vectors come to lie. */
interface Placement {
  readonly origin: Point;
  readonly x: Point;
  readonly y: Point;
}

const IN_PLACE: Placement = { origin: { x: 0, y: 0 }, x: { x: 1, y: 0 }, y: { x: 0, y: 1 } };
const MOST_POINTS = 6_000_000;
const DEEPEST = 32;

const turned = (by: Placement, { x, y }: Point): Point => ({
  x: by.x.x * x + by.y.x * y,
  y: by.x.y * x + by.y.y * y,
});
const placed = (by: Placement, at: Point): Point => add(by.origin, turned(by, at));

function placedFigure(figure: Figure, by: Placement, layers: OnLayer): Figure {
  const size = norm(by.x);
  const keepsCircles = Math.abs(size - norm(by.y)) + Math.abs(dot(by.x, by.y)) / size < 1e-6 * size;
  const turn = Math.sign(cross(by.x, by.y));
  const vertices = keepsCircles
    ? figure.vertices.map((vertex) =>
        vertex.bulge ? { ...placed(by, vertex), bulge: turn * vertex.bulge } : placed(by, vertex),
      )
    : flattened(figure, Infinity, FULL_TURN / 96).map((vertex) => placed(by, vertex));
  return {
    layer: layers.layer,
    via: layers.via,
    vertices,
    closed: figure.closed,
    width: (figure.width ?? 0) * size,
  };
}

/** One for each cell of a reference that is an array. */
function* placementsOf(insert: DxfRecord, base: Point, outer: Placement): Generator<Placement> {
  const mirror = ({ x, y }: Point): Point => ({ x: facesDown(insert) ? -x : x, y });
  const along = direction(toRadians(insert.number(50)));
  const grid = { origin: mirror(insert.point(10)), x: mirror(along), y: mirror(turnLeft(along)) };
  const x = turned(outer, scale(grid.x, insert.number(41, 1)));
  const y = turned(outer, scale(grid.y, insert.number(42, 1)));
  for (let column = 0; column < Math.max(1, insert.number(70) || 1); column++) {
    for (let row = 0; row < Math.max(1, insert.number(71) || 1); row++) {
      const cell = placed(outer, placed(grid, { x: column * insert.number(44), y: row * insert.number(45) }));
      yield { origin: subtract(cell, turned({ origin: cell, x, y }, base)), x, y };
    }
  }
}

/** Puts every block in its place. A block on layer 0 takes the layer of its reference. */
export function expandBlocks(
  model: Content,
  blocks: ReadonlyMap<string, Content>,
): Omit<Drawing, 'hiddenLayers'> {
  const figures: Figure[] = [];
  const texts: Text[] = [];
  const marks: WallMark[] = [];
  const unread: Drawing['unread'][number][] = [];
  let points = 0;
  const spend = (count: number): void => {
    if ((points += count) > MOST_POINTS) throw new UnusableFile('tooManyPoints', { points: MOST_POINTS });
  };

  const expand = (content: Content, by: Placement, outer: OnLayer | undefined, depth: number): void => {
    if (depth > DEEPEST) throw new UnusableFile('endlessBlock');
    const via = outer && [outer.layer, ...(outer.via ?? [])];
    const layers = (layer: string): OnLayer => (layer === '0' && outer ? outer : { layer, via });
    spend(1 + content.texts.length + content.unread.length + content.inserts.length);
    for (const figure of content.figures) {
      const moved = outer ? placedFigure(figure, by, layers(figure.layer)) : figure;
      spend(moved.vertices.length);
      figures.push(moved);
    }
    for (const { layer, text, at } of content.texts)
      texts.push({ ...layers(layer), text, at: placed(by, at) });
    for (const { layer, type } of content.unread) unread.push({ ...layers(layer), type });
    for (const insert of content.inserts) {
      const name = insert.text(2).toUpperCase();
      const block = blocks.get(name);
      const own = layers(layerOf(insert));
      const isSound =
        [10, 20, 44, 45, 50].every((code) => Math.abs(insert.number(code)) < 1e15) &&
        [41, 42].every((code) => Math.abs(Math.log10(Math.abs(insert.number(code, 1)))) < 9);
      if (!block || !isSound || isTilted(insert)) {
        unread.push({ ...own, type: `INSERT ${name}` });
        continue;
      }
      const type = (['wall-end', 'wall-corner'] as const).find((type) => WALL_BLOCKS[type] === name);
      for (const inner of placementsOf(insert, block.base, by)) {
        // A mirrored corner is the corner whose x runs along the mirrored y.
        const axis = type === 'wall-corner' && cross(inner.x, inner.y) < 0 ? inner.y : inner.x;
        spend(1);
        if (type)
          marks.push({
            ...own,
            type,
            at: inner.origin,
            thickness: norm(axis),
            rotation: toDegrees(angleOf(axis)),
          });
        else expand(block, inner, own, depth + 1);
      }
    }
  };
  expand(model, IN_PLACE, undefined, 0);
  return { figures, texts, marks, unread };
}
