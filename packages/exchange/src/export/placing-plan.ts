import { describeArticle, type PositionMark, type PositionMarks, type Slab } from '@punchline/core';
import type { Wording } from '@punchline/drawing';
import { type Box, boxAround, contains, fromPair, ORIGIN, point } from '@punchline/geometry';
import { centreOf } from '../plan/boxes';
import { chainOf, type Item } from './items';
import { type Subject, withResults } from './subject';
import { boxOfItems, jointItems, type Placing, steelItems, textItems } from './support-items';

/** One slab's placing drawing, for any size of text. */
export class PlacingPlan {
  readonly placings: readonly Placing[];
  /** The outline, openings and walls. */
  readonly concrete: readonly Item[];
  readonly box: Box;
  private readonly steel: readonly Item[];

  constructor(
    readonly slab: Slab,
    private readonly subject: Subject,
    private readonly marks: PositionMarks,
    private readonly words: Wording,
  ) {
    const { outline, openings = [], walls = [], joints = [] } = slab;
    this.placings = withResults(slab.id, slab.supports, subject.result.supports).map(([support, result]) => ({
      support,
      result,
      marks: marks.ofSupport(slab.id, support.id),
    }));
    this.concrete = [
      ...(outline
        ? [{ layer: 'PL-OUTLINE', kind: 'stroke', points: outline.map(fromPair), closed: true } as const]
        : []),
      ...openings.map((opening): Item => ({
        layer: 'PL-OPENINGS',
        kind: 'stroke',
        points: opening.outline.map(fromPair),
        closed: true,
      })),
      ...walls.map(({ from, to, thickness }): Item => ({
        layer: 'PL-WALLS',
        kind: 'stroke',
        points: [from, to].map(fromPair),
        width: thickness,
      })),
    ];
    this.steel = this.placings.flatMap(steelItems);
    const ends = joints.map(({ from, to }): Item => ({
      layer: 'PL-JOINTS',
      kind: 'stroke',
      points: [from, to].map(fromPair),
    }));
    const drawn = [...this.concrete, ...this.steel, ...ends];
    this.box = drawn.length > 0 ? boxOfItems(drawn) : boxAround([ORIGIN]);
  }

  /** `size` is the text's height on the plan. The dimensions reach `MARGIN` times that beyond `box`. */
  items(size: number): Item[] {
    const { slab, words, marks } = this;
    const openingLabels = (slab.openings ?? []).flatMap(({ id, outline }): Item[] => {
      const at = centreOf(boxAround(outline.map(fromPair)));
      return contains(outline.map(fromPair), at)
        ? [{ layer: 'PL-LABELS', kind: 'text', at, text: id, size }]
        : [];
    });
    return [
      ...this.concrete,
      ...this.steel,
      ...openingLabels,
      ...this.placings.flatMap((placing) => textItems(placing, size, words)),
      ...withResults(slab.id, slab.joints, this.subject.result.joints).flatMap(([joint, result]) =>
        jointItems(joint, result, marks.ofJoint(slab.id, joint.id), size, words),
      ),
      ...this.dimensions(size),
    ];
  }

  /** A line for each position, with its count on this slab. */
  legend(): string[] {
    const { slab, marks, words } = this;
    const totals = new Map<number, PositionMark>();
    const all = [
      ...this.placings.flatMap((placing) => placing.marks),
      ...(slab.joints ?? []).flatMap(({ id }) => marks.ofJoint(slab.id, id)),
    ];
    for (const mark of all)
      totals.set(mark.position, { ...mark, count: mark.count + (totals.get(mark.position)?.count ?? 0) });
    return [...totals.values()]
      .sort((a, b) => a.position - b.position)
      .map(({ position, count, article }) =>
        words.t('plan.legend', { position, count, article: words.message(describeArticle(article)) }),
      );
  }

  /** A chain through the supports' axes and the slab's ends, and the whole length, below the plan and on its left. */
  private dimensions(size: number): Item[] {
    const { box, slab } = this;
    const outline = slab.outline && boxAround(slab.outline.map(fromPair));
    const centres = [
      ...this.placings.map(({ support }) => support.at),
      ...(slab.joints ?? []).flatMap(({ from, to }) => [from, to]),
    ];
    return ([0, 1] as const).flatMap((axis) => {
      const ends = outline ? (axis === 0 ? [outline.minX, outline.maxX] : [outline.minY, outline.maxY]) : [];
      const sorted = [...new Set([...ends, ...centres.map((at) => at[axis])])].sort((a, b) => a - b);
      const chain = (stops: readonly number[], lines: number): Item[] =>
        chainOf(
          'PL-DIMENSIONS',
          stops.map((stop) =>
            axis === 0 ? point(stop, box.minY - lines * size) : point(box.minX - (lines - 3) * size, stop),
          ),
          size,
        );
      return [
        ...chain(sorted, 8),
        ...(sorted.length > 2 ? chain([sorted[0] ?? 0, sorted.at(-1) ?? 0], 12) : []),
      ];
    });
  }
}

export const MARGIN = 13;
