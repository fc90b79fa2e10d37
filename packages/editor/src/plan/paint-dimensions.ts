import { INK, ROLES } from '@punchline/drawing';
import {
  add,
  advance,
  angleOf,
  between,
  cyclic,
  scale as times,
  segment,
  subtract,
  turnLeft,
} from '@punchline/geometry';
import { type Dimension, dimensionsOf, lengthsOf } from '../dimensions';
import type { EditorState } from '../state';
import { toScreen } from '../view';
import type { Pen } from './pen';

const STROKE = { colour: INK.dimension, width: ROLES.dimension.width };

function paintChain(pen: Pen, chain: Dimension, pixels: number): void {
  const { context, view } = pen;
  const { stops, side, clearance, margin = 0 } = chain;
  const lengths = lengthsOf(chain);
  if (stops.length === 2 && cyclic(lengths, 0) * view.scale < 24) return;
  const feet = stops.map((stop) => advance(stop, side, clearance + (margin + pixels) / view.scale));
  const slash = times(add(side, turnLeft(side)), 3 / view.scale);
  const extensions = feet.map((foot, index) =>
    segment(cyclic(stops, index), advance(foot, side, 4 / view.scale)),
  );
  pen.path(extensions).stroke({ ...STROKE, colour: `${INK.dimension}40` });
  pen.path([segment(cyclic(feet, 0), cyclic(feet, -1))]).stroke(STROKE);
  pen
    .path(feet.map((foot) => segment(subtract(foot, slash), add(foot, slash))))
    .stroke({ ...STROKE, width: 1.25 });

  const texts = lengths.map((length) => pen.number(length));
  const room = Math.min(
    ...lengths.map((length, index) => length * view.scale - 6.5 * cyclic(texts, index).length),
  );
  // Figures that do not fit between their ticks stand across the line.
  const isAcross = room < 3 && stops.length > 2;
  const turn = -angleOf(isAcross ? side : turnLeft(side));
  for (const [index, text] of texts.entries()) {
    const middle = between(cyclic(feet, index), cyclic(feet, index + 1), 0.5);
    const { x, y } = toScreen(view, advance(middle, side, (isAcross ? 15 : 9) / view.scale));
    context.save();
    context.translate(x, y);
    // Read from below or from the right.
    context.rotate(Math.cos(turn + 0.01) < 0 ? turn + Math.PI : turn);
    pen.label(text, { x: 0, y: 0 }, { colour: INK.dimension, halo: true });
    context.restore();
  }
}

/** Its parts where they can be read, and its whole length. */
export function paintDimension(pen: Pen, chain: Dimension): void {
  const { stops } = chain;
  const showsParts = stops.length > 2 && Math.min(...lengthsOf(chain)) * pen.view.scale >= 9;
  if (showsParts) paintChain(pen, chain, 16);
  paintChain(pen, { ...chain, stops: [cyclic(stops, 0), cyclic(stops, -1)] }, showsParts ? 48 : 16);
}

export function paintDimensions(pen: Pen, state: EditorState): void {
  for (const chain of state.showsDimensions ? dimensionsOf(state) : []) paintDimension(pen, chain);
}
