import type { Joint, JointResult, PositionMark, Status, Support, SupportResult } from '@punchline/core';
import {
  boxOfItems,
  feetOf,
  type PlanItem,
  rowDimension,
  type TextItem,
  type Wording,
} from '@punchline/drawing';
import {
  add,
  advance,
  between,
  type Box,
  boxAround,
  boxesMeet,
  cyclic,
  distance,
  flatten,
  fromPair,
  type Point,
  point,
  type Polygon,
  segment,
  subtract,
  unit,
} from '@punchline/geometry';

export interface Placing {
  readonly support: Support;
  readonly result: SupportResult;
  readonly marks: readonly PositionMark[];
  /** The support and its reinforcement, without text. */
  readonly steel: readonly PlanItem[];
  /** The lines of its rows, which only a detail shows. */
  readonly rows: readonly PlanItem[];
}

/** In text heights. */
const LINE = 1.5;
/** The lines by which a caption may move down and still be taken for its support's. */
const DROPS = [0, 1, 2, 3];

/** Position numbers, and the status of what does not pass, in lines downwards from `top`. */
function captionItems(
  top: Point,
  marks: readonly PositionMark[],
  status: Status,
  size: number,
  { t }: Wording,
): TextItem[] {
  const lines = [
    ...(status === 'pass' ? [] : [['status', t(`status.${status}`)] as const]),
    ...marks.map(({ count, position }) => ['position', t('plan.mark', { count, position })] as const),
  ];
  return lines.map(([role, text], line) => ({
    kind: 'text',
    role,
    text,
    at: point(top.x, top.y - size * (1.2 + LINE * line)),
  }));
}

/** Half the width of a line of text, by the capitals' mean width. */
const halfWidthOf = ({ text }: TextItem, size: number): number => 0.45 * size * text.length;

function boxOfLines(lines: readonly TextItem[], size: number): Box {
  const ends = (line: TextItem): Point[] =>
    [-1, 1].map((way) => add(line.at, point(way * halfWidthOf(line, size), 0.7 * way * size)));
  return boxAround(lines.flatMap(ends));
}

/**
 * A label stands at its support's centre, where the import looks for it first. The lines below it move down where
 * they would cover a neighbour's.
 */
export function supportCaptions(placings: readonly Placing[], size: number, words: Wording): PlanItem[] {
  const taken: Box[] = [];
  return placings.flatMap(({ support, result, marks, steel }): PlanItem[] => {
    const at = fromPair(support.at);
    const name: PlanItem = { kind: 'text', role: 'name', at, text: support.id };
    if (result.status === 'pass' && marks.length === 0) return [name];
    const top = Math.min(at.y - size / 2, boxOfItems(steel).minY);
    const linesAt = (drop: number): TextItem[] =>
      captionItems(point(at.x, top - drop * LINE * size), marks, result.status, size, words);
    const isFree = (box: Box): boolean => !taken.some((other) => boxesMeet(box, other));
    const lines = linesAt(DROPS.find((drop) => isFree(boxOfLines(linesAt(drop), size))) ?? 0);
    taken.push(boxOfLines(lines, size));
    return [name, ...lines];
  });
}

export function jointCaptions(
  { id, from, to }: Joint,
  { status }: JointResult,
  marks: readonly PositionMark[],
  size: number,
  words: Wording,
): PlanItem[] {
  const middle = between(fromPair(from), fromPair(to), 0.5);
  return [
    { kind: 'text', role: 'joint', at: point(middle.x, middle.y + 1.2 * size), text: id },
    ...captionItems(middle, marks, status, size, words),
  ];
}

/** Each rail's position, where they differ. It stands beyond the last stud. */
function railCaptions({ result, marks }: Placing, size: number, { t }: Wording): PlanItem[] {
  const railMarks = marks.filter(({ rails }) => rails);
  if (railMarks.length < 2) return [];
  return result.lines.flatMap(({ kind, index = -1, path }): PlanItem[] => {
    const mark = kind === 'rail' ? railMarks.find(({ rails }) => rails?.includes(index)) : undefined;
    const points = flatten(path);
    const [foot, tip] = [points[0], points.at(-1)];
    if (!mark || !foot || !tip) return [];
    const text = t('plan.position', { position: mark.position });
    const caption: TextItem = { kind: 'text', role: 'position', at: tip, text };
    const way = distance(foot, tip) > 0 ? unit(subtract(tip, foot)) : point(0, -1);
    const gap = size + 1.5 * (result.profile?.diameter ?? 0);
    const room = Math.abs(way.x) * halfWidthOf(caption, size);
    return [{ ...caption, at: advance(tip, way, gap + room) }];
  });
}

/** What sets a layout out. The dimension stands above it, since the captions stand below. */
export function detailItems(
  placing: Placing,
  slab: Polygon | undefined,
  size: number,
  words: Wording,
): PlanItem[] {
  const captions = railCaptions(placing, size, words);
  const rows = rowDimension(placing.support, placing.result, { slab, isAbove: true });
  const chain = rows && captions.length > 0 ? { ...rows, clearance: rows.clearance + 3 * size } : rows;
  const dimensions: PlanItem[] = chain
    ? [
        {
          kind: 'line',
          role: chain.role,
          path: [segment(cyclic(chain.stops, 0), cyclic(feetOf(chain, size), 0))],
        },
        chain,
      ]
    : [];
  return [...placing.rows, ...dimensions, ...captions];
}
