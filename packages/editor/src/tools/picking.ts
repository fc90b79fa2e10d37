import { distance, type Point, segment } from '@punchline/geometry';
import { type SnapOptions, snapPoint } from '../snap';
import type { ToolHost } from '../state';
import type { Ghost, ToolState } from './tool';

export interface Picking extends Pick<ToolState, 'finish' | 'back'>, SnapOptions {
  readonly hint?: string;
  /** The point before this one. A line is shown from it, and typed offsets start there. */
  readonly from?: Point;
  /** Bends a pointed place. A typed one is taken as it is. */
  adjust?(at: Point): Point;
  preview?(at: Point): Partial<Ghost>;
  place(at: Point, shift: boolean): ToolState | undefined;
}

/** Waits for one point, which is clicked and snapped, or typed. */
export function picking(editor: ToolHost, step: Picking): ToolState {
  const { hint, from, finish, back, ignored, guides = from ? [from] : [] } = step;
  const pick = (pointed: Point): Ghost => {
    const { at, snap } = snapPoint(editor.state, pointed, { guides, ignored });
    return { at: step.adjust?.(at) ?? at, snap };
  };
  return {
    cursor: 'crosshair',
    prompt: { hint, from, takes: 'point', canFinish: finish !== undefined },
    move(pointer) {
      const { at, snap } = pick(pointer.at);
      const line = from && { path: [segment(from, at)], length: distance(from, at) };
      editor.setGhost({ at, snap, ...line, ...step.preview?.(at) });
      return undefined;
    },
    down: ({ at, shift }) => step.place(pick(at).at, shift),
    place: (at) => step.place(at, false),
    finish,
    back,
  };
}

/** Selects what a tool has made, and hands back to the select tool unless `again`. */
export function conclude(
  editor: ToolHost,
  made: readonly (string | undefined)[] = [],
  again = false,
): undefined {
  const refs = made.flatMap((ref) => ref ?? []);
  if (refs.length > 0) editor.select(refs);
  editor.setTool(again ? editor.state.tool : 'select');
  return undefined;
}
