import { isWall, type PlanLine, roundUtilisation, type Status } from '@punchline/core';
import { boxAround, fromPair, nearestStation, add, point, type Point } from '@punchline/geometry';
import { showsDetail } from '../hit';
import type { SupportFigure } from '../scene';
import type { EditorState } from '../state';
import { overlaps, toScreen, visibleBox } from '../view';
import { paintElements } from './paint-elements';
import { INK, type Pen, type Stroke } from './pen';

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
    typeof result?.utilisation === 'number' ? roundUtilisation(result.utilisation).toFixed(2) : '';
  const name = entry.label.length > 16 ? `${entry.label.slice(0, 15)}…` : entry.label;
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

export function paintSupports(pen: Pen, { scene }: EditorState): void {
  const { scale } = pen.view;
  const area = visibleBox(pen.view, 50);
  const visible = scene.supports.filter(({ box }) => overlaps(box, area));
  for (const figure of visible) {
    const { result, outline, violated } = figure;
    const detailed = showsDetail(figure, scale);
    for (const { kind, path, part } of result?.lines ?? []) {
      if (part === 'sElements') continue;
      if (detailed) pen.path(path).stroke(LINES[kind]);
      else if (kind === 'control') pen.path(path).stroke({ colour: INK[result?.status ?? 'out-of-scope'] });
    }
    pen
      .polygon(outline)
      .fill(INK.concrete)
      .stroke({ colour: INK.ink, width: detailed ? 1.25 : 0.75 });
    if (showsDetail(figure, scale / 2.5)) labelPerimeters(pen, figure);
    if (result && detailed) paintElements(pen, result, violated);
  }
  // Labels need about 55 pixels square each.
  if (visible.length * 3000 > pen.view.width * pen.view.height) return;
  for (const figure of visible) labelSupport(pen, figure);
}
