import {
  describeArticle,
  type Joint,
  type PositionMark,
  type PositionMarks,
  type Slab,
} from '@punchline/core';
import {
  boxOfItems,
  forPlacing,
  jointItems,
  type PlanItem,
  shapesOf,
  slabItems,
  supportItems,
  type Wording,
} from '@punchline/drawing';
import { type Box, boxAround, fromPair, ORIGIN, point, type Polygon } from '@punchline/geometry';
import { detailItems, jointCaptions, type Placing, supportCaptions } from './captions';
import { type Subject, withResults } from './subject';

const endsOf = ({ from, to }: Joint) => ({ from: fromPair(from), to: fromPair(to) });

/** One slab's placing drawing, for any size of text. */
export class PlacingPlan {
  readonly placings: readonly Placing[];
  /** The outline, openings and walls. */
  readonly concrete: readonly PlanItem[];
  readonly box: Box;
  private readonly outline: Polygon | undefined;

  constructor(
    readonly slab: Slab,
    private readonly subject: Subject,
    private readonly marks: PositionMarks,
    private readonly words: Wording,
  ) {
    const shapes = shapesOf(slab);
    this.outline = shapes.outline;
    this.concrete = forPlacing(slabItems(shapes));
    this.placings = withResults(slab.id, slab.supports, subject.result.supports).map(([support, result]) => {
      const items = forPlacing(supportItems(support, result, shapes.outline));
      return {
        support,
        result,
        marks: marks.ofSupport(slab.id, support.id),
        steel: items.filter(({ role }) => role !== 'row'),
        rows: items.filter(({ role }) => role === 'row'),
      };
    });
    const drawn = [
      ...this.concrete,
      ...this.placings.flatMap(({ steel }) => steel),
      ...(slab.joints ?? []).flatMap((joint) => jointItems(endsOf(joint))),
    ];
    this.box = drawn.length > 0 ? boxOfItems(drawn) : boxAround([ORIGIN]);
  }

  /** `size` is the text's height on the plan. The dimensions reach `MARGIN` times that beyond `box`. */
  items(size: number): PlanItem[] {
    const { slab, words, marks } = this;
    return [
      ...this.concrete,
      ...this.placings.flatMap(({ steel }) => steel),
      ...supportCaptions(this.placings, size, words),
      ...withResults(slab.id, slab.joints, this.subject.result.joints).flatMap(([joint, result]) => [
        ...forPlacing(jointItems(endsOf(joint), result, size / 6)),
        ...jointCaptions(joint, result, marks.ofJoint(slab.id, joint.id), size, words),
      ]),
      ...this.dimensions(size),
    ];
  }

  /** The supports that have something to place. */
  get reinforced(): Placing[] {
    return this.placings.filter(({ marks }) => marks.length > 0);
  }

  detail(placing: Placing, size: number): PlanItem[] {
    return detailItems(placing, this.outline, size, this.words);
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
  private dimensions(size: number): PlanItem[] {
    const { box, slab } = this;
    const outline = this.outline && boxAround(this.outline);
    const centres = [
      ...this.placings.map(({ support }) => support.at),
      ...(slab.joints ?? []).flatMap(({ from, to }) => [from, to]),
    ];
    return ([0, 1] as const).flatMap((axis) => {
      const ends = outline ? (axis === 0 ? [outline.minX, outline.maxX] : [outline.minY, outline.maxY]) : [];
      const sorted = [...new Set([...ends, ...centres.map((at) => at[axis])])].sort((a, b) => a - b);
      const chain = (stops: readonly number[], lines: number): PlanItem => ({
        kind: 'dimension',
        role: 'dimension',
        stops: stops.map((stop) => (axis === 0 ? point(stop, box.minY) : point(box.minX, stop))),
        side: axis === 0 ? point(0, -1) : point(-1, 0),
        // The figures stand above a line and on its left, so only those below the plan need room before it.
        clearance: (axis === 0 ? lines + 3 : lines) * size,
      });
      return [
        chain(sorted, 3),
        ...(sorted.length > 2 ? [chain([sorted[0] ?? 0, sorted.at(-1) ?? 0], 7)] : []),
      ];
    });
  }
}

export const MARGIN = 13;
