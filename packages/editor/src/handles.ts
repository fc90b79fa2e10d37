import { INK } from '@punchline/drawing';
import { distance, type Point } from '@punchline/geometry';
import type { Pen } from './plan/pen';
import { railHandles } from './rails/handles';
import { shapeHandles } from './shape-handles';
import type { EditorState } from './state';
import type { Handle } from './tools/dragging';
import { zoneHandles } from './zones/handles';

const SOURCES: readonly ((state: EditorState) => Handle[])[] = [shapeHandles, railHandles, zoneHandles];
const REACH_PIXELS = 8;

export function handlesOf(state: EditorState): Handle[] {
  return state.readOnly || state.tool !== 'select' ? [] : SOURCES.flatMap((source) => source(state));
}

export function handleAt(state: EditorState, at: Point, pixels = REACH_PIXELS): Handle | undefined {
  return handlesOf(state)
    .filter((handle) => distance(handle.at, at) * state.view.scale <= pixels)
    .sort((a, b) => distance(a.at, at) - distance(b.at, at))[0];
}

export function paintHandles(pen: Pen, state: EditorState): void {
  const places = handlesOf(state).map(({ at }) => at);
  pen.marks(places, 3.5, 'square').fill(INK.paper).stroke({ colour: INK.selected, width: 1.5 });
}
