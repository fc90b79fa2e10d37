import { type Dura, frameOf } from '@punchline/core';
import {
  advance,
  type Box,
  boxesMeet,
  contains,
  distance,
  type Frame,
  point,
  type Polygon,
  segment,
  subtract,
  turnLeft,
  unit,
} from '@punchline/geometry';
import { showsDetail } from '../hit';
import { INK, type Pen } from '../plan/pen';
import { railsIn } from '../rails/layout';
import type { SupportFigure } from '../scene';
import type { EditorState } from '../state';
import { visibleBox } from '../view';
import { duraOf, zoneBox } from './zones';

const CAGE_TINT = '#285f9e12';
const STEEL = '#d5dbe2';
/** A finer grid than this, in pixels or in nodes, is only tinted. */
const LEAST_PIXELS = 5;
const MOST_NODES = 20_000;

function rectangle(frame: Frame, { minX, minY, maxX, maxY }: Box): Polygon {
  const corners = [point(minX, minY), point(maxX, minY), point(maxX, maxY), point(minX, maxY)];
  return corners.map((corner) => frame.toGlobal(corner));
}

/** As many as fit, centred. */
function ticks(from: number, to: number, spacing: number): number[] {
  const gaps = Math.floor((to - from) / spacing + 1e-6);
  return Array.from({ length: gaps + 1 }, (_, index) => (from + to) / 2 + (index - gaps / 2) * spacing);
}

/** The check smears the legs over the zone, so the grid shows their density and is no setting-out plan. */
function paintCages(
  pen: Pen,
  figure: SupportFigure,
  { spacing, diameter }: NonNullable<Dura['cages']>,
): void {
  const box = zoneBox(figure, 'cages');
  if (!box) return;
  const frame = frameOf(figure.placed);
  const { minX, minY, maxX, maxY } = box;
  pen.polygon(rectangle(frame, box)).fill(CAGE_TINT);
  const count = ((maxX - minX) * (maxY - minY)) / spacing ** 2;
  if (spacing * pen.view.scale < LEAST_PIXELS || count > MOST_NODES) return;
  const [xs, ys] = [ticks(minX, maxX, spacing), ticks(minY, maxY, spacing)];
  const at = (x: number, y: number) => frame.toGlobal(point(x, y));
  pen.path(xs.map((x) => segment(at(x, minY), at(x, maxY)))).stroke({ colour: '#285f9e30', width: 0.75 });
  pen.path(ys.map((y) => segment(at(minX, y), at(maxX, y)))).stroke({ colour: '#285f9e30', width: 0.75 });
  const nodes = xs.flatMap((x) => ys.map((y) => at(x, y))).filter((node) => !contains(figure.outline, node));
  pen.marks(nodes, Math.max(1, (diameter * pen.view.scale) / 2)).fill('#4a5868');
}

/** A hatched plate. The source says nothing of its webs. */
function paintHead(pen: Pen, figure: SupportFigure): void {
  const box = zoneBox(figure, 'head');
  if (!box) return;
  const frame = frameOf(figure.placed);
  const { minX, minY, maxX, maxY } = box;
  const height = maxY - minY;
  const spacing = Math.max(9 / pen.view.scale, (maxX - minX + height) / 400);
  const hatch = ticks(minX - height, maxX, spacing).map((x) =>
    segment(frame.toGlobal(point(x, minY)), frame.toGlobal(point(x + height, maxY))),
  );
  pen.context.save();
  pen.polygon(rectangle(frame, box)).fill(STEEL).context.clip();
  pen.path(hatch).stroke({ colour: INK.faint, width: 0.75 });
  pen.context.restore();
  pen.polygon(rectangle(frame, box)).stroke({ colour: INK.ink, width: 2.5 });
}

/** Bold where a leg is inclined, with a tick at its upper bend. */
function paintSElements(pen: Pen, { result }: SupportFigure): void {
  const part = result?.parts?.find((each) => each.kind === 's-element');
  if (!result || !part) return;
  const { scale } = pen.view;
  for (const { foot, tip } of railsIn(result).filter((rail) => distance(rail.foot, rail.tip) > 0)) {
    const outwards = unit(subtract(tip, foot));
    const bend = advance(foot, outwards, Math.max(0, part.inner));
    const across = turnLeft(outwards);
    const tick = segment(advance(bend, across, -3.5 / scale), advance(bend, across, 3.5 / scale));
    pen.path([segment(foot, bend), tick]).stroke({ colour: INK.ink, width: 1.25 });
    pen.path([segment(bend, tip)]).stroke({ colour: INK.ink, width: Math.max(2.5, part.diameter * scale) });
  }
}

/** Before the openings and the supports, which cover it. */
export function paintDura(pen: Pen, { scene }: EditorState): void {
  const area = visibleBox(pen.view, 50);
  for (const figure of scene.supports) {
    const dura = duraOf(figure);
    if (!dura || !boxesMeet(figure.box, area) || !showsDetail(figure, pen.view.scale)) continue;
    pen.context.save();
    if (scene.outline) pen.polygon(scene.outline).context.clip();
    if (dura.cages) paintCages(pen, figure, dura.cages);
    paintHead(pen, figure);
    pen.context.restore();
    paintSElements(pen, figure);
  }
}
