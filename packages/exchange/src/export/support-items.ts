import {
  frameOf,
  type Joint,
  type JointResult,
  type PositionMark,
  type Support,
  supportOutline,
  type SupportResult,
} from '@punchline/core';
import type { Wording } from '@punchline/drawing';
import {
  between,
  type Box,
  boxAround,
  flatten,
  fromPair,
  type Point,
  point,
  pointOn,
  stretchesOf,
} from '@punchline/geometry';
import { chainOf, type Item } from './items';

export interface Placing {
  readonly support: Support;
  readonly result: SupportResult;
  readonly marks: readonly PositionMark[];
}

function bodyItem(support: Pick<Support, 'at' | 'shape'>, layer: 'PL-COLUMNS' | 'PL-HEADS'): Item {
  const { shape } = support;
  const at = fromPair(support.at);
  if (shape.type === 'circle') return { layer, kind: 'circle', at, diameter: shape.diameter };
  const outline = supportOutline(support).map((curve) => pointOn(curve, 0));
  if (shape.type === 'rectangle') return { layer, kind: 'stroke', points: outline, closed: true };
  return {
    layer,
    kind: 'wall',
    type: shape.type,
    at,
    thickness: shape.thickness,
    degrees: shape.rotation ?? 0,
    outline,
  };
}

function headItems({ at, shape, head }: Support): Item[] {
  const wider = 2 * (head?.projection ?? 0);
  if (!head || 'thickness' in shape) return [];
  const around =
    shape.type === 'circle'
      ? { ...shape, diameter: shape.diameter + wider }
      : { ...shape, cx: shape.cx + wider, cy: shape.cy + wider };
  return [bodyItem({ at, shape: around }, 'PL-HEADS')];
}

/** The support and its reinforcement, without text. */
export function steelItems({ support, result }: Placing): Item[] {
  const layer = 'PL-REINFORCEMENT';
  const lines = result.lines.filter(({ kind }) => kind === 'rail' || kind === 'zone');
  return [
    ...headItems(support),
    bodyItem(support, 'PL-COLUMNS'),
    ...lines.map(({ path }): Item => ({ layer, kind: 'stroke', points: flatten(path) })),
    ...result.elements.map(({ x, y }): Item => ({
      layer,
      kind: 'circle',
      at: { x, y },
      diameter: result.profile?.diameter ?? 10,
    })),
  ];
}

export function pointsOf(item: Item): readonly Point[] {
  if (item.kind === 'stroke') return item.points;
  if (item.kind === 'wall') return item.outline;
  if (item.kind === 'dimension') return [item.from, item.to];
  const radius = item.kind === 'circle' ? item.diameter / 2 : 0;
  return [-radius, radius].map((by) => point(item.at.x + by, item.at.y + by));
}

export const boxOfItems = (items: readonly Item[], margin = 0): Box =>
  boxAround(items.flatMap(pointsOf), margin);

/** Position numbers, and the status of what does not pass, in lines downwards from `top`. */
function captionItems(
  top: Point,
  marks: readonly PositionMark[],
  status: string,
  size: number,
  { t }: Wording,
): Item[] {
  const lines = [
    ...(status === 'pass' ? [] : [['PL-STATUS', t(`status.${status}`)] as const]),
    ...marks.map(({ count, position }) => ['PL-POSITIONS', t('plan.mark', { count, position })] as const),
  ];
  return lines.map(([layer, text], line) => ({
    layer,
    kind: 'text',
    text,
    size,
    at: point(top.x, top.y - size * (1.2 + 1.5 * line)),
  }));
}

/** The label stands at the support's centre, where the import looks for it first. */
export function textItems(placing: Placing, size: number, words: Wording): Item[] {
  const { support, result, marks } = placing;
  const at = fromPair(support.at);
  const below = point(at.x, Math.min(at.y - size / 2, boxOfItems(steelItems(placing)).minY));
  return [
    { layer: 'PL-LABELS', kind: 'text', at, text: support.id, size },
    ...captionItems(below, marks, result.status, size, words),
  ];
}

/** The rows' distances from the face along the support's own x, and each rail's position where they differ. */
export function detailItems(placing: Placing, size: number, words: Wording): Item[] {
  const { support, result, marks } = placing;
  const { shape, head } = support;
  const frame = frameOf(support);
  const half = shape.type === 'rectangle' ? shape.cx / 2 : shape.type === 'circle' ? shape.diameter / 2 : 0;
  const face = half + (half > 0 ? (head?.projection ?? 0) : 0);
  const local = steelItems(placing)
    .flatMap(pointsOf)
    .map((at) => frame.toLocal(at));
  const { minX, maxX, maxY } = boxAround(local);
  // At a slab's edge the rows lie on one side only.
  const side = half > 0 && -minX > 1.5 * maxX ? -1 : 1;
  const distances = result.profile?.distances.length ? result.profile.distances : [maxX - face];
  const stops = [0, ...distances]
    .toSorted((a, b) => a - b)
    .map((along) => frame.toGlobal(point(side * (face + along), maxY + 2 * size)));
  const layer = 'PL-DIMENSIONS-ROWS';
  const faceLine: Item = {
    layer,
    kind: 'stroke',
    points: [0, maxY + 2 * size].map((y) => frame.toGlobal(point(side * face, y))),
  };
  const railMarks = marks.filter(({ rails }) => rails);
  const railLabels = result.lines.flatMap(({ kind, index = -1, path }): Item[] => {
    const mark =
      kind === 'rail' && railMarks.length > 1
        ? railMarks.find(({ rails }) => rails?.includes(index))
        : undefined;
    const end = flatten(path).at(-1);
    return mark && end
      ? [
          {
            layer: 'PL-POSITIONS',
            kind: 'text',
            at: end,
            size,
            text: words.t('plan.position', { position: mark.position }),
          },
        ]
      : [];
  });
  const rows = result.lines.filter(({ kind }) => kind === 'row').flatMap(({ path }) => stretchesOf(path));
  return [
    ...rows.map((path): Item => ({ layer: 'PL-ROWS', kind: 'stroke', points: flatten(path) })),
    faceLine,
    ...chainOf(layer, side * Math.cos(frame.angle) < -1e-9 ? stops.toReversed() : stops, size),
    ...railLabels,
  ];
}

export function jointItems(
  joint: Joint,
  result: JointResult,
  marks: readonly PositionMark[],
  size: number,
  words: Wording,
): Item[] {
  const layer = 'PL-JOINTS';
  const [from, to] = [fromPair(joint.from), fromPair(joint.to)];
  const middle = between(from, to, 0.5);
  return [
    { layer, kind: 'stroke', points: [from, to] },
    ...result.boxes.map((box): Item => ({
      layer,
      kind: 'stroke',
      points: [between(box.from, box.to, 0.02), between(box.from, box.to, 0.98)],
      width: size / 3,
    })),
    { layer, kind: 'text', at: point(middle.x, middle.y + 1.2 * size), text: joint.id, size },
    ...captionItems(middle, marks, result.status, size, words),
  ];
}
