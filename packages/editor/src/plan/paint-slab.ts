import { boxAround, boxesMeet, point, segment } from '@punchline/geometry';
import type { EditorState } from '../state';
import { roundLength, toScreen, visibleBox } from '../view';
import { INK, type Pen } from './pen';

function paintGrid(pen: Pen): void {
  const { minX, minY, maxX, maxY } = visibleBox(pen.view);
  const step = roundLength(pen.view, 120);
  const ticks = (from: number, to: number): number[] =>
    Array.from(
      { length: Math.ceil((to - from) / step) },
      (_, index) => (Math.ceil(from / step) + index) * step,
    );
  const lines = [
    ...ticks(minX, maxX).map((x) => segment(point(x, minY), point(x, maxY))),
    ...ticks(minY, maxY).map((y) => segment(point(minX, y), point(maxX, y))),
  ];
  pen.path(lines).stroke({ colour: INK.grid });
}

/** Without an outline no edge is near, so the slab fills the view. */
export function paintSlab(pen: Pen, { scene }: EditorState): void {
  pen.context.fillStyle = scene.outline ? INK.void : INK.paper;
  pen.context.fillRect(0, 0, pen.view.width, pen.view.height);
  if (scene.outline) pen.polygon(scene.outline).fill(INK.paper).stroke({ colour: INK.ink, width: 1.5 });
  paintGrid(pen);
}

export function paintOpenings(pen: Pen, { scene }: EditorState): void {
  const visible = visibleBox(pen.view);
  for (const { outline, label } of scene.openings) {
    const box = boxAround(outline);
    if (!boxesMeet(box, visible)) continue;
    pen.polygon(outline).fill(INK.void).stroke({ colour: INK.ink });
    const diagonals = [
      segment(point(box.minX, box.minY), point(box.maxX, box.maxY)),
      segment(point(box.minX, box.maxY), point(box.maxX, box.minY)),
    ];
    pen.context.save();
    pen.context.clip();
    pen.path(diagonals).stroke({ colour: INK.faint, width: 0.75 });
    pen.context.restore();
    if ((box.maxX - box.minX) * pen.view.scale < 36) continue;
    const middle = toScreen(pen.view, point((box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2));
    pen.label(label, middle, { colour: INK.ink, background: INK.void });
  }
}

/** All outlines first and then all fills, so that walls which meet run into each other. */
export function paintWalls(pen: Pen, { scene }: EditorState): void {
  const area = visibleBox(pen.view);
  const visible = scene.walls.filter(({ box }) => boxesMeet(box, area));
  for (const { outline } of visible) pen.polygon(outline).stroke({ colour: INK.ink, width: 1.5 });
  for (const { outline } of visible) pen.polygon(outline).fill(INK.wall);
}
