import type { Design } from '../design/schema';
import type { DesignResult } from '../result/types';
import { articleCode } from './article';
import { type Count, countDesign, placeKey } from './counts';
import { type Article, ARTICLE_KINDS, specOf } from './kinds';
import { resolveAssumptions } from './schema';

// Not Intl.Collator: the browser and the server must agree, whatever their Unicode tables.
const sortKey = (article: Article): string =>
  `${ARTICLE_KINDS.indexOf(article.kind)} ${articleCode(article)}`.replace(/\d+/g, (run) =>
    run.padStart(8, '0'),
  );

/** Each code's position number. Known codes keep theirs, and the others follow by kind and size. */
export function numberArticles(counts: readonly Count[], known: readonly string[] = []): Map<string, number> {
  const numbers = new Map(known.map((code, index) => [code, index + 1]));
  const fresh = new Map<string, string>();
  for (const { article } of counts.flatMap(({ items }) => items)) {
    const code = articleCode(article);
    if (!numbers.has(code) && !fresh.has(code)) fresh.set(code, sortKey(article));
  }
  const sorted = [...fresh].sort(([, a], [, b]) => (a < b ? -1 : 1));
  sorted.forEach(([code], index) => numbers.set(code, known.length + index + 1));
  return numbers;
}

export interface PositionMark {
  readonly position: number;
  readonly count: number;
  readonly article: Article;
  /** The `index` of each rail that has this position. */
  readonly rails?: readonly number[];
}

export interface PositionMarks {
  ofSupport(slab: string, id: string): readonly PositionMark[];
  ofJoint(slab: string, id: string): readonly PositionMark[];
}

/** The bill's position numbers for a drawing. Give it the whole design, or the numbers will differ. */
export function positionMarks(design: Design, result: DesignResult): PositionMarks {
  const counts = countDesign(design, result, resolveAssumptions(design.bill?.assumptions));
  const numbers = numberArticles(counts, design.bill?.positions);
  const items = new Map(counts.map(({ place, items }) => [place.of + placeKey(place.slab, place.id), items]));
  const marksAt = (key: string): PositionMark[] =>
    (items.get(key) ?? [])
      .filter(({ article }) => !specOf(article).accessory)
      .map(({ amount, ...item }) => ({
        ...item,
        count: amount,
        position: numbers.get(articleCode(item.article)) ?? 0,
      }))
      .sort((a, b) => a.position - b.position);
  return {
    ofSupport: (slab, id) => marksAt(`support${placeKey(slab, id)}`),
    ofJoint: (slab, id) => marksAt(`joint${placeKey(slab, id)}`),
  };
}

/** The design under its project's position numbers. While the project has none, the file's own hold. */
export function withPositions<File extends { bill?: unknown }>(
  design: File,
  positions: readonly string[],
): File {
  return positions.length === 0
    ? design
    : { ...design, bill: { ...(design.bill as object), positions: [...positions] } };
}
