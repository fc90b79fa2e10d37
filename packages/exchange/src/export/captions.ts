import type { Joint, JointResult, PositionMark, Status, Support, SupportResult } from '@punchline/core';
import { boxOfItems, feetOf, type PlanItem, rowDimension, type Wording } from '@punchline/drawing';
import {
  between,
  cyclic,
  flatten,
  fromPair,
  type Point,
  point,
  type Polygon,
  segment,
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

/** Position numbers, and the status of what does not pass, in lines downwards from `top`. */
function captionItems(
  top: Point,
  marks: readonly PositionMark[],
  status: Status,
  size: number,
  { t }: Wording,
): PlanItem[] {
  const lines = [
    ...(status === 'pass' ? [] : [['status', t(`status.${status}`)] as const]),
    ...marks.map(({ count, position }) => ['position', t('plan.mark', { count, position })] as const),
  ];
  return lines.map(([role, text], line) => ({
    kind: 'text',
    role,
    text,
    at: point(top.x, top.y - size * (1.2 + 1.5 * line)),
  }));
}

/** The label stands at the support's centre, where the import looks for it first. */
export function supportCaptions(
  { support, result, marks, steel }: Placing,
  size: number,
  words: Wording,
): PlanItem[] {
  const at = fromPair(support.at);
  const below = point(at.x, Math.min(at.y - size / 2, boxOfItems(steel).minY));
  return [
    { kind: 'text', role: 'name', at, text: support.id },
    ...captionItems(below, marks, result.status, size, words),
  ];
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

/** Each rail's position, where they differ. */
function railCaptions({ result, marks }: Placing, { t }: Wording): PlanItem[] {
  const railMarks = marks.filter(({ rails }) => rails);
  if (railMarks.length < 2) return [];
  return result.lines.flatMap(({ kind, index = -1, path }): PlanItem[] => {
    const mark = kind === 'rail' ? railMarks.find(({ rails }) => rails?.includes(index)) : undefined;
    const at = flatten(path).at(-1);
    return mark && at
      ? [{ kind: 'text', role: 'position', at, text: t('plan.position', { position: mark.position }) }]
      : [];
  });
}

/** What sets a layout out. The dimension stands above it, since the captions stand below. */
export function detailItems(
  placing: Placing,
  slab: Polygon | undefined,
  size: number,
  words: Wording,
): PlanItem[] {
  const chain = rowDimension(placing.support, placing.result, { slab, isAbove: true });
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
  return [...placing.rows, ...dimensions, ...railCaptions(placing, words)];
}
