import type { Painter } from '../state';

export type PaintLevel = 'under' | 'over';

/** Runs the painters that other parts of the app have added. */
export const guestPainters =
  (level: PaintLevel): Painter =>
  (pen, state) => {
    for (const paint of state[level]) {
      pen.context.save();
      paint(pen, state);
      pen.context.restore();
    }
  };
