import type { FieldEdit } from '@punchline/document';
import {
  add,
  distance,
  dot,
  fromPair,
  nearestStation,
  type Point,
  subtract,
  toPair,
} from '@punchline/geometry';
import type { Editor } from '../editor';
import { type Handle, handleAt } from '../handles';
import { type Hit, hitTest } from '../hit';
import { toggled } from '../selection';
import { panning } from './pan';
import { gridStep, type Pointer, rowDistance, snap, type Tool, type ToolState } from './tool';

/** Pixels that a press may wander and still be a click. */
const DRAG_THRESHOLD = 3;

/** The edits that a drag has made when the pointer is at `to`, and the length to show for it. */
type Drag = (to: Point) => { edits: FieldEdit[]; length: number };

/** Measured across the row's own line, so that a straight leg towards an edge follows the pointer too. */
function rowDrag({ ref, line, distance: start }: Extract<Hit, { kind: 'row' }>, from: Point): Drag {
  const outwards = (target: Point): number => {
    const { at, normal } = nearestStation(line, target);
    return dot(subtract(target, at), normal);
  };
  return (to) => {
    const length = rowDistance(start + outwards(to) - outwards(from));
    return { edits: [{ ref, path: ['distance'], value: length }], length };
  };
}

function selectionDrag(editor: Editor, from: Point): Drag {
  const { scene, selection } = editor.state;
  const supports = scene.supports.filter(({ entry }) => selection.has(entry.ref));
  const openings = scene.openings.filter(({ ref }) => selection.has(ref));
  return (to) => {
    const step = gridStep(editor.state.view);
    const by = { x: snap(to.x - from.x, step), y: snap(to.y - from.y, step) };
    const moved = (at: Point): [number, number] => toPair(add(at, by));
    const edits = [
      ...supports.map(({ entry, placed }) => ({
        ref: entry.ref,
        path: ['at'],
        value: moved(fromPair(placed.at)),
      })),
      ...openings.map(({ ref, outline }) => ({ ref, path: ['outline'], value: outline.map(moved) })),
    ];
    return { edits, length: Math.round(Math.hypot(by.x, by.y)) };
  };
}

function dragging(editor: Editor, drag: Drag): ToolState {
  return {
    cursor: 'grabbing',
    move({ at }) {
      const { edits, length } = drag(at);
      editor.setDraft(edits);
      editor.setGhost({ at, length });
      return undefined;
    },
    up() {
      editor.commitDraft();
      editor.setGhost(undefined);
      return idle(editor);
    },
  };
}

/** A handle is held. Nothing changes until the pointer has really moved. */
function holding(editor: Editor, handle: Handle, press: Pointer, moved = false): ToolState {
  return {
    cursor: 'grabbing',
    move(pointer) {
      if (!moved && distance(pointer.screen, press.screen) < DRAG_THRESHOLD) return undefined;
      const { edits, length } = handle.drag(pointer);
      editor.setDraft(edits);
      editor.setGhost({ at: pointer.at, length });
      return holding(editor, handle, press, true);
    },
    up() {
      editor.commitDraft();
      editor.setGhost(undefined);
      return idle(editor);
    },
  };
}

/** The button is down, and it is not known yet whether this is a click or a drag. */
function pressed(editor: Editor, press: Pointer, hit: Hit | undefined): ToolState {
  return {
    move(pointer) {
      if (distance(pointer.screen, press.screen) < DRAG_THRESHOLD) return undefined;
      const next =
        !hit || editor.state.readOnly
          ? panning(editor, press, idle(editor))
          : dragging(editor, hit.kind === 'row' ? rowDrag(hit, press.at) : selectionDrag(editor, press.at));
      next.move?.(pointer);
      return next;
    },
    up() {
      if (!press.shift) editor.select(hit ? [hit.ref] : []);
      return idle(editor);
    },
  };
}

function idle(editor: Editor, cursor?: string): ToolState {
  const hitAt = (at: Point): Hit | undefined => hitTest(editor.state.scene, at, editor.state.view.scale);
  return {
    cursor,
    move: ({ at }) =>
      idle(
        editor,
        handleAt(editor.state, at) ? 'grab' : hitAt(at) && (editor.state.readOnly ? 'pointer' : 'move'),
      ),
    down(pointer) {
      const handle = handleAt(editor.state, pointer.at);
      if (handle) return holding(editor, handle, pointer);
      const hit = hitAt(pointer.at);
      const { selection } = editor.state;
      if (hit && pointer.shift) editor.select(toggled(selection, hit.ref));
      else if (hit && !selection.has(hit.ref)) editor.select([hit.ref]);
      return hit && pointer.shift ? undefined : pressed(editor, pointer, hit);
    },
  };
}

export const selectTool: Tool = { shortcut: 'v', edits: false, start: (editor) => idle(editor) };
