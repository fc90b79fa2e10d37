import { isWall, type PlanLine, roundUtilisation, type Status } from '@punchline/core';
import {
  boxAround,
  boxesMeet,
  distance,
  fromPair,
  nearestStation,
  add,
  point,
  type Point,
} from '@punchline/geometry';
import { showsDetail } from '../hit';
import type { SupportFigure } from '../scene';
import type { EditorState } from '../state';
import { toScreen, visibleBox } from '../view';
import { LabelRoom } from './label-room';
import { paintElements } from './paint-elements';
import { paintMarks } from './paint-overview';
import { paintSiteData } from './paint-site';
import { INK, type Label, type Pen, type Stroke } from './pen';

const LINES: Record<PlanLine['kind'], Stroke> = {
  control: { colour: INK.control, width: 1.5, dash: [8, 4] },
  outer: { colour: INK.outer, width: 1.5, dash: [12, 3, 2, 3] },
  ineffective: { colour: INK.faint, dash: [2, 4] },
  row: { colour: '#b9c2cc', width: 0.75 },
  rail: { colour: INK.faint, width: 2 },
  shadow: { colour: INK.faint, width: 0.75, dash: [5, 3] },
  zone: { colour: INK.ink },
};

export const STATUS_MARKS: Record<Status, string> = { pass: '✓', fail: '✕', 'out-of-scope': '!' };

/** `u_{\mathrm{out}}` as its letter and its subscript. */
function splitSymbol(tex: string): [string, string] {
  const [letter = '', ...lowered] = tex.replace(/\\(mathrm|text\w*)|[{}\\]/g, '').split('_');
  return [letter, lowered.join('')];
}

/** Each label takes another side, so that those of close perimeters keep apart. */
function labelPerimeters(pen: Pen, { result, placed, box }: SupportFigure): void {
  const far = box.maxX - box.minX + box.maxY - box.minY;
  const sides: Point[] = [point(-far, far), point(far, -far), point(-far, -far), point(far, far)];
  const labelled = result?.lines.filter(({ symbol, path }) => symbol && path.length > 0) ?? [];
  for (const [index, { kind, path, symbol = '' }] of labelled.entries()) {
    const { at } = nearestStation(
      path,
      add(fromPair(placed.at), sides[index % sides.length] ?? point(0, far)),
    );
    const [letter, subscript] = splitSymbol(symbol);
    const style = { colour: LINES[kind].colour, subscript, font: 'symbol', background: '#ffffffe6' } as const;
    pen.label(letter, toScreen(pen.view, at), style);
  }
}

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

function paintDetail(pen: Pen, figure: SupportFigure): void {
  const { result, outline, head, violated, box } = figure;
  if (head)
    pen
      .polygon(head)
      .fill(INK.head)
      .stroke({ colour: INK.ink, dash: [4, 3] });
  for (const { kind, path, part } of result?.lines ?? [])
    if (part !== 'sElements') pen.path(path).stroke(LINES[kind]);
  pen.polygon(outline).fill(INK.concrete).stroke({ colour: INK.ink, width: 1.25 });
  if ((box.maxX - box.minX) * pen.view.scale >= 175) labelPerimeters(pen, figure);
  if (result) paintElements(pen, result, violated);
  paintSiteData(pen, figure);
}

/** Pixels square that a label needs. */
const LABEL_ROOM = 48;

export function paintSupports(pen: Pen, { scene }: EditorState): void {
  const { scale, width, height } = pen.view;
  const area = visibleBox(pen.view, 50);
  const visible = scene.supports.filter(({ box }) => boxesMeet(box, area));
  const detailed = visible.filter((figure) => showsDetail(figure, scale));
  const distant = visible.filter((figure) => !showsDetail(figure, scale));
  for (const figure of detailed) paintDetail(pen, figure);
  for (const { outline, head, placed } of distant) {
    // Its mark covers a small one.
    if ((head ?? outline).every((corner) => distance(corner, fromPair(placed.at)) * scale < 11)) continue;
    if (head) pen.polygon(head).fill(INK.head).stroke({ colour: INK.faint, width: 0.75 });
    pen.polygon(outline).fill(INK.concrete).stroke({ colour: INK.ink, width: 0.75 });
  }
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
