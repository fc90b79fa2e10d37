import { positionMarks, type Slab } from '@punchline/core';
import {
  boxOfItems,
  cornersOf,
  feetOf,
  PAPER_TEXT as TEXT,
  type Picture,
  pictureOf,
  type PlanItem,
  pointsOfItem,
  type Wording,
} from '@punchline/drawing';
import { type Box, boxAround, boxesMeet, edgesOf, orderedBoxIndex } from '@punchline/geometry';
import { sizeOf } from '../plan/boxes';
import type { Placing } from './captions';
import { type Paper, PAPERS } from './kinds';
import { MARGIN, PlacingPlan } from './placing-plan';
import { invalidMarkOf, standingOf, type Subject } from './subject';

const SCALES = [10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 5000];
/** mm on paper: what the template's margins and title block take. */
const FRAME = { across: 30, down: 49 };
/** Text and reinforcement stay legible up to this scale, so a larger paper is preferred to a smaller scale. */
const COARSEST_WANTED = 100;

function scaleFor(box: Box, paper: Paper, margin: number): number {
  const { width, height } = sizeOf(box);
  const [across, down] = PAPERS[paper];
  const least = Math.max(
    width / (across - FRAME.across - 2 * margin),
    height / (down - FRAME.down - 2 * margin),
  );
  return SCALES.find((scale) => scale >= least) ?? 10 ** Math.ceil(Math.log10(least));
}

const grown = ({ minX, minY, maxX, maxY }: Box, by: number): Box => ({
  minX: minX - by,
  minY: minY - by,
  maxX: maxX + by,
  maxY: maxY + by,
});

/** One detail for all the supports whose reinforcement and surroundings look the same. */
function detailsOf(
  plan: PlacingPlan,
  paper: Paper,
  words: Wording,
): (Picture & { title: string; lines: string[]; alarm: string })[] {
  const areas = plan.concrete.filter((item) => item.kind === 'area');
  const near = orderedBoxIndex(areas, (area) => boxOfItems([area]));
  const details = new Map<string, { placing: Placing; scale: number; ids: string[]; picture: Picture }>();
  for (const placing of plan.reinforced) {
    const scale = Math.max(20, scaleFor(boxOfItems(placing.steel), paper, 30));
    const items = [...plan.detail(placing, TEXT * scale), ...placing.steel];
    const points = items.flatMap((item) =>
      item.kind === 'dimension' ? feetOf(item, TEXT * scale) : pointsOfItem(item),
    );
    const box = boxAround(points, 4 * TEXT * scale);
    const hasEdge = near(box).some(({ corners }) =>
      edgesOf(corners).some(({ from, to }) => boxesMeet(boxAround([from, to]), box)),
    );
    // Where its outline is out of sight, the slab fills the detail: white would read as an opening.
    const slab: PlanItem = { kind: 'area', role: 'slab', corners: cornersOf(grown(box, scale)) };
    const concrete = [...(hasEdge && plan.slab.outline ? [] : [slab]), ...(hasEdge ? near(box) : [])];
    const picture = pictureOf([...concrete, ...items], box, scale);
    const key = JSON.stringify([
      picture.svg,
      placing.result.status,
      placing.marks.map(({ position }) => position),
    ]);
    const detail = details.get(key) ?? { placing, scale, ids: [], picture };
    detail.ids.push(placing.support.id);
    details.set(key, detail);
  }
  return [...details.values()].map(({ placing: { marks, result }, scale, ids, picture }) => ({
    ...picture,
    title: ids.join(', '),
    lines: [
      ...marks.map(({ count, position }) => words.t('plan.mark', { count, position })),
      words.t('plan.detail', { scale }),
    ],
    alarm: result.status === 'pass' ? '' : words.t(`status.${result.status}`),
  }));
}

/** The data of the template `plan`: each slab to scale, on the given paper or the smallest that suits it. */
export function planSheets(
  subject: Subject,
  slabs: readonly Slab[],
  words: Wording,
  wanted?: Paper,
): unknown {
  const { t } = words;
  const marks = positionMarks(subject.design, subject.result);
  const sheets = slabs.map((slab) => {
    const plan = new PlacingPlan(slab, subject, marks, words);
    const margin = MARGIN * TEXT;
    const paper =
      wanted ??
      (['A3', 'A2', 'A1'] as const).find((size) => scaleFor(plan.box, size, margin) <= COARSEST_WANTED) ??
      'A0';
    const scale = Math.max(20, scaleFor(plan.box, paper, margin));
    return {
      subject: t('plan.subject', { project: subject.design.name, slab: slab.name ?? slab.id }),
      size: PAPERS[paper],
      notes: [t('plan.scale', { scale, paper }), t('plan.units', { h: slab.properties.h })],
      ruler: t('plan.ruler', { metres: (50 * scale) / 1000 }),
      plan: pictureOf(plan.items(TEXT * scale), grown(plan.box, margin * scale), scale),
      details: detailsOf(plan, paper, words),
      legend: plan.legend(),
    };
  });
  const headings = {
    details: t('plan.details'),
    detailsNote: t('plan.detailsNote'),
    positions: t('plan.positions'),
  };
  return {
    title: t('title.plan'),
    lang: words.locale,
    standing: standingOf(subject, words),
    watermark: invalidMarkOf(subject, words),
    headings,
    sheets,
  };
}
