import { message, type Shape } from '@punchline/core';
import type { Point } from '@punchline/geometry';
import { freeName, numbering } from '../import/names';
import { choicesOf, listed, type Review } from '../import/review';
import type { FoundSupport } from '../import/types';
import { positionOf } from './shapes';

export interface Placed {
  readonly at: Point;
  readonly shape: Shape;
  readonly text?: string;
  readonly isNotched?: boolean;
  /** Something unreadable is drawn inside it, which may be the real column. */
  readonly holdsShape?: boolean;
}

/** These columns may be smaller than they were read, so the user decides. */
function withoutDeclined(
  columns: readonly Placed[],
  option: 'notched' | 'inner-shapes',
  isDoubtful: (column: Placed) => boolean | undefined,
  review: Review,
): readonly Placed[] {
  const count = columns.filter(isDoubtful).length;
  const answer =
    count > 0 &&
    review.one(option, choicesOf(option, ['whole', 'skip']), message(`question.${option}`, { count }));
  if (answer === 'skip') review.skip(option, { count });
  return answer === 'whole' ? columns : columns.filter((column) => !isDoubtful(column));
}

/** In reading order. A text that several supports share is a type mark, and does not tell which is which. */
export function labelled(all: readonly Placed[], review: Review): FoundSupport[] {
  const solid = withoutDeclined(all, 'notched', ({ isNotched }) => isNotched, review);
  const supports = withoutDeclined(solid, 'inner-shapes', ({ holdsShape }) => holdsShape, review);
  const counts = new Map<string, number>();
  for (const { text } of supports) if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
  const taken = new Set([...counts].filter(([, count]) => count === 1).map(([text]) => text));
  const next = { column: numbering('C', taken), wall: numbering('WS', taken) };
  const line = ({ at }: Placed): number => Math.round(at.y / 1000);
  const sorted = supports.toSorted((a, b) => line(b) - line(a) || a.at.x - b.at.x);
  const found = sorted.map(({ at, shape, text }) => {
    const isNamed = text !== undefined && counts.get(text) === 1;
    const id = isNamed
      ? text
      : text
        ? freeName(text, taken)
        : next['thickness' in shape ? 'wall' : 'column']();
    return { id, isNamed, at: positionOf(at), shape };
  });
  review.warn('madeUpLabels', listed(found.filter(({ isNamed }) => !isNamed).map(({ id }) => id)));
  review.warn('notched', listed(found.filter((_, index) => sorted[index]?.isNotched).map(({ id }) => id)));
  return found;
}
