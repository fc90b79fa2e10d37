import { INK } from '@punchline/drawing';
import { advance, distance, subtract, unit } from '@punchline/geometry';
import type { Pen } from '../plan/pen';
import type { EditorState } from '../state';
import { toScreen } from '../view';
import { grippedSupport } from './handles';
import { railsIn, railSystemOf } from './layout';

const BEYOND_PIXELS = 13;

/** The numbers by which the inputs name the rails of the selected support. */
export function paintRailNumbers(pen: Pen, state: EditorState): void {
  const figure = grippedSupport(state);
  const rails = railSystemOf(figure?.entry.support?.reinforcement);
  if (!figure?.result || !rails) return;
  const beyond = BEYOND_PIXELS / pen.view.scale + 1.5 * rails.diameter;
  for (const { index, foot, tip } of railsIn(figure.result)) {
    if (distance(foot, tip) === 0) continue;
    const at = toScreen(pen.view, advance(tip, unit(subtract(tip, foot)), beyond));
    pen.label(String(index + 1), at, { colour: INK.selected, background: '#ffffffd9' });
  }
}
