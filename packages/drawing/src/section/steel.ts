import type { ElementProfile, SectionPart } from '@punchline/core';
import { point, toRadians } from '@punchline/geometry';
import { INK } from '../palette';
import { line, polyline, rectangle } from '../svg';
import { barStyle, type Cut } from './cut';

/** `angle` is that of inclined studs, which are drawn turned about their middle. */
export function drawBars(
  cut: Cut,
  { kind, diameter, from, to, distances }: ElementProfile,
  angle = 90,
): void {
  const { sheet, scale } = cut;
  const style = barStyle(cut, diameter);
  const [foot, top] = [cut.y(from), cut.y(to)];
  const inwards = Math.sign(top - foot);
  const lean = (scale * (to - from)) / Math.tan(toRadians(Math.max(angle, 20))) / 2;
  const places = distances.map((distance) => cut.x(distance));
  const each = (draw: (x: number) => string): string[] => places.map(draw);
  const w = style.width;
  if (kind === 'link') {
    const hook = Math.max(4, 3 * w);
    const end = (x: number, y: number, way: number): string =>
      polyline([point(x, y), point(x + hook, y), point(x + hook, y + way * hook)]);
    sheet.path(
      each((x) => polyline([point(x + 1, foot), point(x, foot), point(x, top), point(x + 1, top)])),
      style,
    );
    sheet.path(
      each((x) => end(x, foot, inwards) + end(x, top, -inwards)),
      style,
    );
    return;
  }
  sheet.path(
    each((x) => line(x + lean, foot, x - lean, top)),
    style,
  );
  if (kind === 'rod') {
    const washer = (x: number): string => rectangle(x - 1.8 * w, foot, x + 1.8 * w, foot - inwards * 0.5 * w);
    const nut = (x: number): string => rectangle(x - w, foot, x + w, foot - inwards * 1.6 * w);
    sheet.path(each(washer), { fill: INK.steel });
    sheet.path(each(nut), { fill: INK.steel });
  } else if (kind === 'stud') {
    const head = (x: number, y: number, way: number): string =>
      rectangle(x - 1.5 * w, y, x + 1.5 * w, y + way * Math.max(1.5, 0.5 * w));
    sheet.path(
      each((x) => head(x + lean, foot, inwards) + head(x - lean, top, -inwards)),
      { fill: INK.steel },
    );
  }
  if (places.length === 0 || kind === 'rod') return;
  const [first, last] = [Math.min(...places) - 2 * w, Math.max(...places) + 2 * w];
  const ties = kind === 'cage' ? [foot, top] : [foot];
  sheet.path(
    ties.map((y) => line(first + lean, y, last + lean, y)),
    { stroke: INK.steel, width: 1 },
  );
}

/** A steel head or an S-element. `left` is where the section is cut off, in pixels. */
export function drawPart(cut: Cut, part: SectionPart, left: number): void {
  const { sheet } = cut;
  const [foot, top, outer] = [cut.y(part.from), cut.y(part.to), cut.x(part.outer)];
  if (part.kind === 'head') {
    sheet.path(rectangle(left, foot, outer, top), { fill: INK.plate, stroke: INK.steel });
    sheet.path([line(left, foot, outer, foot), line(left, top, outer, top)], {
      stroke: INK.steel,
      width: 2.5,
    });
  } else if (part.kind === 's-element') {
    // The ends are drawn short: their anchorage is the manufacturer's.
    const inner = cut.x(part.inner);
    sheet.path(
      polyline([point(inner - 18, top), point(inner, top), point(outer, foot), point(outer + 18, foot)]),
      { ...barStyle(cut, part.diameter), stroke: INK.ink },
    );
  }
}
