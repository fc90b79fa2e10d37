import { type Slab, type Status, supportOutline, type SupportResult } from '@punchline/core';
import {
  between,
  type Box,
  boxAround,
  boxesMeet,
  Frame,
  fromPair,
  ORIGIN,
  point,
  type Point,
} from '@punchline/geometry';
import { drawChain } from '../dimensions';
import { type PlanItem, pointsOf } from '../items/item';
import { jointItems } from '../items/joint';
import { ROLES } from '../items/roles';
import { wallShapes } from '../items/slab';
import { drawLegend } from '../legend';
import { INK } from '../palette';
import { isPerimeter } from '../perimeters';
import { type DrawingOptions, Sheet, textWidth } from '../sheet';
import { circle, cross, polygon } from '../svg';
import { drawItems, floorItems } from './draw-items';
import { drawAxes, View } from './view';

type Outcome = Pick<SupportResult, 'id' | 'status' | 'utilisation'>;

export interface SlabResults {
  readonly supports: readonly (Outcome & Pick<SupportResult, 'lines'>)[];
  readonly joints: readonly Outcome[];
}

interface Marked extends Outcome {
  readonly at: Point;
  /** How far its label keeps from `at`, in pixels. */
  readonly clear: number;
}

const SIZE = 8.5;
const LONGEST_LABEL = 18;
const STATUSES: readonly Status[] = ['fail', 'out-of-scope', 'pass'];
/** At this scale, dashes would be as long as what they draw. */
const LOOKS = {
  control: { stroke: ROLES.control.stroke, width: 0.4 },
  outer: { stroke: ROLES.outer.stroke, width: 0.4 },
  joint: { stroke: ROLES.joint.stroke, width: 2 },
  support: { ...ROLES.support, width: 0.8 },
};

function drawStatus(sheet: Sheet, status: Status, places: readonly Point[]): void {
  const triangle = ({ x, y }: Point): string =>
    polygon([point(x, y - 4), point(x + 4, y + 3), point(x - 4, y + 3)]);
  if (status === 'fail')
    sheet.path(
      places.map((at) => cross(at, 3.5)),
      { stroke: INK.fail, width: 2 },
    );
  else sheet.path(places.map(status === 'pass' ? (at) => circle(at, 2.2) : triangle), { fill: INK[status] });
}

/** Labels where they have room, those that do not pass first. Gives how many had none. */
function drawLabels(sheet: Sheet, marks: readonly Marked[], obstacles: readonly Box[]): number {
  const taken: Box[] = [...obstacles, ...marks.map(({ at }) => boxAround([at], 2.5))];
  let omitted = 0;
  for (const { id, status, utilisation, at, clear } of marks) {
    const characters = [...id];
    const name = characters.length > LONGEST_LABEL ? `${characters.slice(0, LONGEST_LABEL).join('')}…` : id;
    const options = [[name, sheet.words.utilisation(utilisation)], [name]].flatMap((lines) => {
      const [w, h] = [Math.max(...lines.map((text) => textWidth(text, SIZE))), lines.length * (SIZE + 1)];
      const corners = [
        point(at.x + clear, at.y - h / 2),
        point(at.x - w / 2, at.y + clear),
        point(at.x - w / 2, at.y - clear - h),
        point(at.x - clear - w, at.y - h / 2),
      ];
      return corners.map(({ x, y }) => ({ lines, box: { minX: x, minY: y, maxX: x + w, maxY: y + h } }));
    });
    const free = options.find(
      ({ box }) =>
        box.minX > 0 &&
        box.maxX < sheet.width &&
        box.minY > 0 &&
        !taken.some((other) => boxesMeet(box, other)),
    );
    if (!free) omitted++;
    else taken.push(free.box);
    free?.lines.forEach((text, row) =>
      sheet.text(point(free.box.minX, free.box.minY + SIZE - 1 + row * (SIZE + 1)), text, {
        size: SIZE,
        verbatim: true,
        backed: true,
        bold: row === 0,
        colour: row === 0 ? INK.ink : INK[status],
      }),
    );
  }
  return omitted;
}

/** The whole slab, with the label, status and utilisation of each support and joint. */
export function drawSlabPlan(slab: Slab, results: SlabResults, options: DrawingOptions = {}): string {
  const sheet = new Sheet(options);
  const { words } = sheet;
  const { supports = [], joints = [], openings = [], walls = [] } = slab;
  const perimeters = results.supports.flatMap(({ lines }) => lines.filter(isPerimeter));
  const built = [
    ...[slab.outline ?? [], ...openings.map(({ outline }) => outline)].flat().map(fromPair),
    ...wallShapes(walls).flatMap(({ outline }) => outline),
    ...joints.flatMap(({ from, to }) => [fromPair(from), fromPair(to)]),
    ...supports.map(({ at }) => fromPair(at)),
  ];
  const points = [...built, ...perimeters.flatMap(({ path }) => pointsOf(path))];
  if (points.length === 0) points.push(ORIGIN);
  const tight = boxAround(points);
  const wanted = boxAround(
    points,
    Math.max(1000, 0.04 * Math.max(tight.maxX - tight.minX, tight.maxY - tight.minY)),
  );
  const shape = (wanted.maxY - wanted.minY) / (wanted.maxX - wanted.minX);
  const height = Math.max(110, Math.min((sheet.width - 34) * shape, (options.height ?? sheet.width) - 34));
  const across = Math.min(sheet.width - 34, Math.max(160, height / shape));
  const left = 32 + (sheet.width - 34 - across) / 2;
  const box = { minX: left, maxX: left + across, minY: 2, maxY: 2 + height };
  const view = new View(sheet, new Frame(ORIGIN, 0), wanted, box);

  const items = [
    ...floorItems(view, slab),
    ...(['control', 'outer'] as const).map((role): PlanItem => ({
      kind: 'line',
      role,
      path: perimeters.flatMap(({ kind, path }) => (kind === role ? path : [])),
    })),
    ...joints.flatMap(({ from, to }) => jointItems({ from: fromPair(from), to: fromPair(to) })),
  ];
  sheet.within(box, () => drawItems(view, items, LOOKS));
  const extent = boxAround(slab.outline?.map(fromPair) ?? (built.length > 0 ? built : points));
  const stops = (...values: number[]): { value: number }[] => values.map((value) => ({ value }));
  drawChain(sheet, {
    along: 'x',
    at: box.maxY + 18,
    toPixel: view.x,
    stops: stops(extent.minX, extent.maxX),
  });
  drawChain(sheet, {
    along: 'y',
    at: box.minX - 14,
    toPixel: view.y,
    stops: stops(extent.minY, extent.maxY),
  });
  drawAxes(view, point(left - 26, box.maxY + 24));

  const ofSupports = new Map(results.supports.map((result) => [result.id, result]));
  const ofJoints = new Map(results.joints.map((result) => [result.id, result]));
  const marks: Marked[] = [
    ...supports.flatMap((support) => {
      const result = ofSupports.get(support.id);
      const { minX, maxX } = boxAround(pointsOf(supportOutline(support)));
      const clear = 5 + Math.min(20, ((maxX - minX) * view.scale) / 2);
      return result ? [{ ...result, at: view.at(fromPair(support.at)), clear }] : [];
    }),
    ...joints.flatMap(({ id, from, to }) => {
      const result = ofJoints.get(id);
      const at = view.at(between(fromPair(from), fromPair(to), 0.5));
      return result ? [{ ...result, at: point(at.x, at.y - 12), clear: 6 }] : [];
    }),
  ].sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
  const placesOf = (status: Status): Point[] =>
    marks.flatMap((mark) => (mark.status === status ? [mark.at] : []));
  for (const status of STATUSES) drawStatus(sheet, status, placesOf(status));
  // A label would hide a small opening altogether.
  const smallOpenings = openings
    .map(({ outline }) => boxAround(outline.map(fromPair).map(view.at)))
    .filter(({ minX, minY, maxX, maxY }) => maxX - minX < 30 && maxY - minY < 30);
  const omitted = drawLabels(sheet, marks, smallOpenings);

  const bottom = drawLegend(sheet, box.maxY + 32, [
    ...STATUSES.filter((status) => placesOf(status).length > 0).map((status) => ({
      text: words.t('plan.counted', { text: words.t(`status.${status}`), count: placesOf(status).length }),
      sample: (at: Point) => drawStatus(sheet, status, [at]),
    })),
    { text: words.t('overview.remark') },
    ...(omitted > 0 ? [{ text: words.t('overview.omitted', { count: omitted }) }] : []),
  ]);
  return sheet.finish(bottom, words.t('overview.description', { id: slab.id }));
}
