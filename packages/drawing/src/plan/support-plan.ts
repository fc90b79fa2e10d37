import {
  frameOf,
  type PlanLine,
  type Slab,
  type Support,
  supportOutline,
  type SupportResult,
} from '@punchline/core';
import { boxAround, distance, flatten, pathLength, point, type Point, stationAt } from '@punchline/geometry';
import { drawLegend, type LegendEntry, lineEntry } from '../legend';
import { distanceOf, isPerimeter, LINE_STYLES } from '../perimeters';
import { type DrawingOptions, Sheet } from '../sheet';
import { INK, polygon } from '../svg';
import { plainSymbol } from '../symbols';
import { drawElements, drawExistingBars } from './elements';
import { drawSupportDimensions } from './support-dimensions';
import { drawAxes, drawConcrete, pointsOf, View } from './view';

const MARGIN = 38;
const LABEL_PLACES = 48;

/** Each symbol on its line, where it is farthest from the elements and the other symbols. */
function labelPerimeters(view: View, perimeters: readonly PlanLine[], elements: readonly Point[]): void {
  const taken = elements.map(view.at);
  for (const { kind, path, symbol = '' } of perimeters) {
    const length = pathLength(path);
    let best = { at: point(0, 0), room: -1 };
    for (let place = 0; place < LABEL_PLACES; place++) {
      const at = view.at(stationAt(path, (length * (place + 0.5)) / LABEL_PLACES).at);
      const room = taken.reduce((least, other) => Math.min(least, distance(at, other)), 40);
      if (room > best.room + 0.5) best = { at, room };
    }
    taken.push(best.at);
    view.sheet.text(point(best.at.x, best.at.y + 3), plainSymbol(symbol), {
      anchor: 'middle',
      backed: true,
      colour: LINE_STYLES[kind].stroke,
    });
  }
}

function lineLegend(sheet: Sheet, support: Support, lines: readonly PlanLine[]): LegendEntry[] {
  const { words } = sheet;
  const entries = new Map<string, LegendEntry>();
  for (const line of lines) {
    const { kind, part, symbol = '' } = line;
    if (kind === 'row' || kind === 'rail' || line.path.length === 0) continue;
    const gap = isPerimeter(line) ? distanceOf(line, support) : undefined;
    const name = kind === 'zone' ? (support.head ? 'dropPanel' : (part ?? 'cages')) : kind;
    const text = words.t(`plan.${name}`, { symbol: plainSymbol(symbol) });
    const placed = gap?.isKept
      ? words.t('plan.fromFace', { text, distance: words.length(gap.distance) })
      : text;
    entries.set(placed, lineEntry(sheet, placed, styleOf(line, support)));
  }
  return [...entries.values()];
}

function styleOf({ kind, part }: PlanLine, support: Support): (typeof LINE_STYLES)['zone'] {
  if (kind !== 'zone') return LINE_STYLES[kind];
  if (support.head) return { stroke: INK.ink, width: 0.8, dash: '4 2' };
  return part === 'head' ? { ...LINE_STYLES.zone, width: 2.2 } : { ...LINE_STYLES.zone, dash: '9 2 2 2' };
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

  const legend: LegendEntry[] = [];
  sheet.within(box, () => {
    drawConcrete(view, slab);
    const bars = drawExistingBars(view, slab, support);
    sheet.path(polygon(flatten(outline).map(view.at)), { fill: INK.support, stroke: INK.ink, width: 1.2 });
    for (const line of result.lines) sheet.path(view.trace(line.path), styleOf(line, support));
    // Before the elements, so that a label hides none.
    labelPerimeters(view, result.lines.filter(isPerimeter), result.elements);
    legend.push(...drawElements(view, support, result), ...lineLegend(sheet, support, result.lines), ...bars);
  });
  drawSupportDimensions(view, slab, support, result);
  drawAxes(view, frame.angle === 0 ? point(box.minX + 8, box.maxY - 8) : point(box.minX + 26, box.maxY - 26));
  return sheet.finish(
    drawLegend(sheet, height, [...legend, { text: words.t('plan.remark') }]),
    words.t('plan.description', { id: support.id, count: result.elements.length }),
  );
}
