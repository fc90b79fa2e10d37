import { isWall, roundUtilisation, type Status } from '@punchline/core';
import { INK } from '@punchline/drawing';
import { boxAround, boxesMeet, fromPair, point, type Point } from '@punchline/geometry';
import { showsDetail } from '../hit';
import type { SupportFigure } from '../scene';
import type { EditorState } from '../state';
import { toScreen, visibleBox } from '../view';
import { LabelRoom } from './label-room';
import { paintMarks } from './paint-overview';
import type { Label, Pen } from './pen';
import { VIEW_MARGIN } from './visible-items';

export const STATUS_MARKS: Record<Status, string> = { pass: '✓', fail: '✕', 'out-of-scope': '!' };

function nameOf({ label }: SupportFigure['entry']): string {
  return label.length > 16 ? `${label.slice(0, 15)}…` : label;
}

/** Pixels, as an estimate that spares measuring each text. */
const [MARK_SIZE, LETTER_WIDTH, LINE_HEIGHT] = [16, 7, 12];

/** Beside the overview's marks, as far as there is room: first the labels with their types, then the utilisations. */
function labelMarks(pen: Pen, figures: readonly SupportFigure[]): void {
  const room = new LabelRoom();
  const marks = figures.map((figure) => ({ ...figure, at: toScreen(pen.view, fromPair(figure.placed.at)) }));
  function write(text: string, at: Point, style: Label): void {
    if (room.claim(at, text.length * LETTER_WIDTH, LINE_HEIGHT))
      pen.label(text, at, { ...style, halo: true });
  }
  for (const { at } of marks) room.reserve(at, MARK_SIZE, MARK_SIZE);
  for (const { entry, at } of marks) {
    const type = entry.support?.type?.slice(0, 8);
    write(type ? `${nameOf(entry)} · ${type}` : nameOf(entry), point(at.x, at.y - 16), { colour: INK.ink });
  }
  for (const { result, at } of marks) {
    if (typeof result?.utilisation !== 'number') continue;
    const colour = result.status === 'pass' ? INK.ink : INK[result.status];
    write(pen.number(roundUtilisation(result.utilisation), 2), point(at.x, at.y + 18), {
      colour,
      font: 'bold',
    });
  }
}

/** On the support where there is room, and otherwise above its elements, which it must not hide. */
function labelSupport(pen: Pen, { entry, result, outline, placed }: SupportFigure): void {
  const body = boxAround(outline);
  const fits =
    !isWall(placed.shape) && Math.min(body.maxX - body.minX, body.maxY - body.minY) * pen.view.scale >= 38;
  const top = result?.elements.reduce((highest, { y }) => Math.max(highest, y), body.maxY) ?? body.maxY;
  const anchor = toScreen(pen.view, point(placed.at[0], fits ? placed.at[1] : top));
  const at = { x: anchor.x, y: anchor.y + (fits ? 9 : -15) };
  const status = result?.status ?? 'out-of-scope';
  const utilisation =
    typeof result?.utilisation === 'number' ? pen.number(roundUtilisation(result.utilisation), 2) : '';
  const name = nameOf(entry);
  pen.label(
    name,
    { x: at.x, y: at.y - 18 },
    { colour: INK.ink, font: 'bold', background: fits ? undefined : '#ffffffcc' },
  );
  pen.label(`${STATUS_MARKS[status]} ${utilisation}`.trim(), at, {
    colour: INK.paper,
    background: INK[status],
  });
}

/** Pixels square that a label needs. */
const LABEL_ROOM = 48;

/** The name and the verdict of each support, and for a distant one its mark. */
export function paintVerdicts(pen: Pen, { scene }: EditorState): void {
  const { scale, width, height } = pen.view;
  const area = visibleBox(pen.view, VIEW_MARGIN);
  const visible = scene.supports.filter(({ box }) => boxesMeet(box, area));
  const detailed = visible.filter((figure) => showsDetail(figure, scale));
  const distant = visible.filter((figure) => !showsDetail(figure, scale));
  paintMarks(pen, distant);
  const { minX, minY, maxX, maxY } = boxAround(
    visible.map(({ placed }) => fromPair(placed.at)),
    LABEL_ROOM / 2 / scale,
  );
  const room = Math.min(width * height, (maxX - minX) * (maxY - minY) * scale ** 2);
  if (visible.length > 1 && visible.length * LABEL_ROOM ** 2 > room) return;
  for (const figure of detailed) labelSupport(pen, figure);
  labelMarks(pen, distant);
}
