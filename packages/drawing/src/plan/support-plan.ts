import {
  barGridOf,
  frameOf,
  type Slab,
  type Support,
  supportOutline,
  type SupportResult,
  systemOf,
} from '@punchline/core';
import { boxAround, fromPair, point } from '@punchline/geometry';
import { type PlanItem, pointsOf } from '../items/item';
import { existingBarsItem } from '../items/site';
import { supportItems } from '../items/support';
import { drawLegend } from '../legend';
import { type DrawingOptions, Sheet } from '../sheet';
import { drawItems, floorItems } from './draw-items';
import { drawSupportDimensions } from './support-dimensions';
import { supportLegend } from './support-legend';
import { drawAxes, View } from './view';

const MARGIN = 38;

function itemsOf(view: View, slab: Slab, support: Support, result: SupportResult): PlanItem[] {
  const outline = slab.outline?.map(fromPair);
  const { reinforcement } = support;
  const bars = reinforcement && systemOf(reinforcement.system).postInstalled && barGridOf(slab, support);
  return [
    // The legend names the perimeters by their symbols, so these stay however small the plan is.
    ...supportItems(support, result, outline).map((item) =>
      item.kind === 'text' ? { ...item, leastScale: 0 } : item,
    ),
    ...(bars ? [existingBarsItem(bars, view.corners, outline)] : []),
  ];
}

/** One support with its perimeters and elements, in its own axes so that the dimensions stand square. */
export function drawSupportPlan(
  slab: Slab,
  support: Support,
  result: SupportResult,
  options: DrawingOptions = {},
): string {
  const sheet = new Sheet(options);
  const { words } = sheet;
  const height = options.height ?? 0.75 * sheet.width;
  const frame = frameOf(support);
  const outline = supportOutline(support);
  const drawn = [outline, ...result.lines.map(({ path }) => path)].flatMap(pointsOf);
  const points = [...drawn, ...result.elements].map((onPlan) => frame.toLocal(onPlan));
  const tight = boxAround(points);
  const size = Math.max(tight.maxX - tight.minX, tight.maxY - tight.minY);
  const wanted = boxAround(points, result.lines.length > 0 ? 0.06 * size : size);
  const across = Math.min(
    sheet.width - 2 * MARGIN,
    (1.25 * (height - 2 * MARGIN) * (wanted.maxX - wanted.minX)) / (wanted.maxY - wanted.minY),
  );
  const left = (sheet.width - across) / 2;
  const box = { minX: left, maxX: left + across, minY: MARGIN - 4, maxY: height - MARGIN };
  const view = new View(sheet, frame, wanted, box);

  const items = itemsOf(view, slab, support, result);
  sheet.within(box, () => drawItems(view, [...floorItems(view, slab, support.id), ...items]));
  drawSupportDimensions(view, slab, support, result);
  drawAxes(view, frame.angle === 0 ? point(box.minX + 8, box.maxY - 8) : point(box.minX + 26, box.maxY - 26));
  return sheet.finish(
    drawLegend(sheet, height, [
      ...supportLegend(view, items, support, result),
      { text: words.t('plan.remark') },
    ]),
    words.t('plan.description', { id: support.id, count: result.elements.length }),
  );
}
