import { type Joint, jointLength, type JointResult, type Slab } from '@punchline/core';
import { angleOf, Frame, fromPair, point, subtract } from '@punchline/geometry';
import { drawChain } from '../dimensions';
import { jointItems } from '../items/joint';
import { ROLES } from '../items/roles';
import { drawLegend } from '../legend';
import { INK } from '../palette';
import { type DrawingOptions, Sheet } from '../sheet';
import { rectangle } from '../svg';
import { drawItems, floorItems } from './draw-items';
import { drawAxes, View } from './view';

/** Pixels to each side of the line. */
const BOX_HALF = 4;

/** The joint from left to right, with its boxes. */
export function drawJointPlan(
  slab: Slab,
  joint: Joint,
  result: JointResult,
  options: DrawingOptions = {},
): string {
  const sheet = new Sheet(options);
  const { words } = sheet;
  const { boxes } = result;
  const height = options.height ?? 170;
  const [from, to] = [fromPair(joint.from), fromPair(joint.to)];
  const length = jointLength(joint);
  const margin = Math.max(100, (60 * length) / (sheet.width - 120));
  const box = { minX: 2, maxX: sheet.width - 2, minY: 2, maxY: height - 62 };
  const wanted = { minX: -margin, maxX: length + margin, minY: -1, maxY: 1 };
  const view = new View(sheet, new Frame(from, angleOf(subtract(to, from))), wanted, box);
  const level = view.y(0);
  // The chain below gives the boxes' lengths.
  const items = jointItems({ from, to }, result, BOX_HALF / view.scale).filter(({ kind }) => kind !== 'text');
  sheet.within(box, () => drawItems(view, [...floorItems(view, slab), ...items]));
  for (const [end, anchor] of [
    [from, 'start'],
    [to, 'end'],
  ] as const) {
    const text = words.t('joint.end', { x: words.length(end.x), y: words.length(end.y) });
    sheet.text(point(view.at(end).x, level - 14), text, { anchor, size: 10, colour: INK.muted });
  }
  drawAxes(view, point(24, box.maxY + 36));
  const ends = boxes.flatMap((placed) => [view.local(placed.from).x, view.local(placed.to).x]);
  [[0, ...ends, length], ...(boxes.some((placed) => placed.length < length) ? [[0, length]] : [])].forEach(
    (values, row) =>
      drawChain(sheet, {
        along: 'x',
        at: box.maxY + 20 + 30 * row,
        toPixel: view.x,
        stops: values.map((value) => ({ value, from: row === 0 ? level + 7 : box.maxY + 40 })),
      }),
  );
  const bottom = drawLegend(sheet, height, [
    {
      text: words.t('joint.boxes', { count: boxes.length }),
      sample: ({ x, y }) => sheet.path(rectangle(x - 9, y - 3, x + 9, y + 3), ROLES.box),
    },
    { text: words.t('plan.remark') },
  ]);
  return sheet.finish(bottom, words.t('joint.plan', { id: joint.id, count: boxes.length }));
}
