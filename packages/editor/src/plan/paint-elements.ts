import type { ElementProfile, SupportResult } from '@punchline/core';
import type { Point } from '@punchline/geometry';
import { INK, type Pen } from './pen';

type ElementDrawing = (pen: Pen, places: readonly Point[], radius: number, colour: string) => void;

const BAR: { width: number; draw: ElementDrawing } = {
  width: 1,
  draw: (pen, places, radius, colour) => void pen.marks(places, radius).fill(colour),
};

/** How each kind of element looks from above, and its width there in shaft diameters. */
const DRAWINGS: Record<ElementProfile['kind'], { width: number; draw: ElementDrawing }> = {
  rod: BAR,
  // Cages have no elements of their own: these are the S-elements among them.
  cage: BAR,
  link: {
    width: 1,
    draw: (pen, places, radius, colour) => void pen.marks(places, radius, 'square').fill(colour),
  },
  stud: {
    width: 3,
    draw(pen, places, radius, colour) {
      pen.marks(places, radius).fill(INK.paper).stroke({ colour });
      pen.marks(places, radius / 3).fill(colour);
    },
  },
};

const drawingOf = ({ profile }: SupportResult): (typeof DRAWINGS)['rod'] => DRAWINGS[profile?.kind ?? 'rod'];

/** Pixels. To scale, but never too small to see. */
export function elementRadius(pen: Pen, result: SupportResult): number {
  const { scale } = pen.view;
  const real = (drawingOf(result).width * (result.profile?.diameter ?? 12) * scale) / 2;
  return Math.max(real, Math.min(2.4, Math.max(0.6, scale * 28)));
}

/** An element that does not count is a grey cross. One that breaks a rule is red and boxed. */
export function paintElements(pen: Pen, result: SupportResult, violated: ReadonlySet<number>): void {
  const radius = elementRadius(pen, result);
  const { draw } = drawingOf(result);
  draw(
    pen,
    result.elements.filter(({ counts }, index) => counts && !violated.has(index)),
    radius,
    INK.ink,
  );
  const idle = result.elements.filter(({ counts }) => !counts);
  if (idle.length > 0) pen.marks(idle, radius + 0.5, 'cross').stroke({ colour: INK.faint, width: 1.25 });
  if (violated.size === 0) return;
  const broken = result.elements.filter((_, index) => violated.has(index));
  draw(
    pen,
    broken.filter(({ counts }) => counts),
    radius,
    INK.fail,
  );
  pen.marks(broken, radius + Math.min(3, radius * 1.25), 'square').stroke({ colour: INK.fail, width: 1.25 });
}
