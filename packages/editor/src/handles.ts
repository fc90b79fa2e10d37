import type { FieldEdit } from '@punchline/document';
import { distance, type Point } from '@punchline/geometry';
import { duraHandles } from './dura/handles';
import { jointHandles } from './joints/handles';
import { INK, type Pen } from './plan/pen';
import { railHandles } from './rails/handles';
import type { EditorState } from './state';
import type { Pointer } from './tools/tool';

/** A grip on something selected. */
export interface Handle {
  readonly at: Point;
  /** The edits that the drag has made with the pointer there, and a length in mm to show for it. */
  drag(pointer: Pointer): { edits: FieldEdit[]; length?: number };
}

const SOURCES: readonly ((state: EditorState) => Handle[])[] = [jointHandles, railHandles, duraHandles];
const REACH_PIXELS = 8;

export function handlesOf(state: EditorState): Handle[] {
  return state.readOnly || state.tool !== 'select' ? [] : SOURCES.flatMap((source) => source(state));
}

export function handleAt(state: EditorState, at: Point): Handle | undefined {
  return handlesOf(state)
    .filter((handle) => distance(handle.at, at) * state.view.scale <= REACH_PIXELS)
    .sort((a, b) => distance(a.at, at) - distance(b.at, at))[0];
}

export function paintHandles(pen: Pen, state: EditorState): void {
  const places = handlesOf(state).map(({ at }) => at);
  pen.marks(places, 3.5, 'square').fill(INK.paper).stroke({ colour: INK.selected, width: 1.5 });
}
