import { type FieldEdit, listOf } from '@punchline/document';
import type { Point } from '@punchline/geometry';
import { ownersOf } from '../selection';
import type { EditorState, ToolHost } from '../state';
import type { Ghost, Pointer, ToolState } from './tool';

/** The edits that a drag has made with the pointer there, and what to show. `path` stands in for a slow preview. */
export type Drag = (pointer: Pointer) => { edits: FieldEdit[] } & Partial<Ghost>;

/** A grip on something selected. */
export interface Handle {
  readonly at: Point;
  readonly drag: Drag;
}

/** So many supports can be checked again within a frame. */
const MOST_RECHECKED = 25;

function isQuick({ scene }: EditorState, edits: readonly FieldEdit[]): boolean {
  const owners = [...ownersOf(edits.map(({ ref }) => ref))];
  const movesOutline = owners.some((ref) => listOf(ref) === 'slabs');
  return owners.length <= MOST_RECHECKED && (!movesOutline || scene.supports.length <= MOST_RECHECKED);
}

/** Shows everybody the results during a drag, and writes it on release. */
export function dragging(editor: ToolHost, drag: Drag, then: () => ToolState | undefined): ToolState {
  let latest: readonly FieldEdit[] = [];
  return {
    cursor: 'grabbing',
    move(pointer) {
      const { edits, path, ...shown } = drag(pointer);
      const isLive = !path || isQuick(editor.state, edits);
      latest = edits;
      editor.setDraft(isLive ? edits : []);
      editor.setGhost({ at: pointer.at, ...shown, path: isLive ? undefined : path });
      return undefined;
    },
    up() {
      editor.commitDraft(latest);
      editor.setGhost(undefined);
      return then();
    },
  };
}
