import { type Box, boxAround, type Point } from '@punchline/geometry';

/** What the canvas shows. On the plan y points up, on the screen down. */
export interface View {
  readonly centre: Point;
  /** Pixels per millimetre. */
  readonly scale: number;
  readonly width: number;
  readonly height: number;
}

export const START_VIEW: View = { centre: { x: 0, y: 0 }, scale: 0.1, width: 0, height: 0 };
/** Pixels: room for the view's buttons, the legend, and the labels of the outermost supports. */
const FIT_MARGIN = 48;

const clampScale = (scale: number): number => Math.min(20, Math.max(2e-4, scale));

export function toScreen(view: View, { x, y }: Point): Point {
  return {
    x: view.width / 2 + (x - view.centre.x) * view.scale,
    y: view.height / 2 - (y - view.centre.y) * view.scale,
  };
}

export function toPlan(view: View, { x, y }: Point): Point {
  return {
    x: view.centre.x + (x - view.width / 2) / view.scale,
    y: view.centre.y - (y - view.height / 2) / view.scale,
  };
}

/** Moves the view so that the plan's point `at` lies under `screen`. */
export function pin(view: View, at: Point, screen: Point): View {
  const under = toPlan(view, screen);
  return { ...view, centre: { x: view.centre.x + at.x - under.x, y: view.centre.y + at.y - under.y } };
}

export function zoom(view: View, factor: number, about: Point = toScreen(view, view.centre)): View {
  return pin({ ...view, scale: clampScale(view.scale * factor) }, toPlan(view, about), about);
}

export function fit(view: View, box: Box): View {
  const across = (pixels: number, length: number): number => (pixels - 2 * FIT_MARGIN) / Math.max(1, length);
  const scale = Math.min(across(view.width, box.maxX - box.minX), across(view.height, box.maxY - box.minY));
  const centre = { x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 };
  return { ...view, centre, scale: clampScale(scale) };
}

export function cornersOf(box: Box): Point[] {
  return [
    { x: box.minX, y: box.minY },
    { x: box.maxX, y: box.maxY },
  ];
}

export function visibleBox(view: View, marginPixels = 0): Box {
  const corners = [toPlan(view, { x: 0, y: 0 }), toPlan(view, { x: view.width, y: view.height })];
  return boxAround(corners, marginPixels / view.scale);
}

/** The longest of 1, 2, 5, 10, 20, … mm that takes at most `pixels`. */
export function roundLength(view: View, pixels: number): number {
  const most = pixels / view.scale;
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((digit) => digit * power <= most) ?? 1);
}
