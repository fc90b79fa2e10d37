import { listOf } from '@punchline/document';
import {
  add,
  boxAround,
  boxesMeet,
  distance,
  dot,
  edgesOf,
  nearestStation,
  norm,
  type Point,
  segmentsCross,
  subtract,
} from '@punchline/geometry';
import { handleAt } from '../handles';
import { type Hit, hitTest } from '../hit';
import { contoursOf, figureOf } from '../scene';
import { toggled } from '../selection';
import { keyPoints, nearestOf, snapPoint } from '../snap';
import type { Tool, ToolHost } from '../state';
import { type Drag, dragging } from './dragging';
import { rectangleBetween } from './draw-polygon';
import { panning } from './pan';
import { DRAG_THRESHOLD, gridStep, type Pointer, rowDistance, snap, type ToolState } from './tool';
import { movedPath, selectedOutlines, selectionEdits } from './transform';

const FINGER_PIXELS = 16;

/** Measured across the row's own line, so that a straight leg towards an edge follows the pointer too. */
function rowDrag({ ref, line, distance: start }: Extract<Hit, { kind: 'row' }>, from: Point): Drag {
  const outwards = (target: Point): number => {
    const { at, normal } = nearestStation(line, target);
    return dot(subtract(target, at), normal);
  };
  return ({ at }) => {
    const length = rowDistance(start + outwards(at) - outwards(from));
    return { edits: [{ ref, path: ['distance'], value: length }], length };
  };
}

/** The corner or centre nearest to the grip snaps to other things. Elsewhere the move is a round length. */
function selectionDrag(editor: ToolHost, hit: Hit, from: Point): Drag {
  const { scene, selection, view } = editor.state;
  const outlines = selectedOutlines(editor.state);
  const figure = figureOf(scene, hit.ref);
  const wall = scene.walls.find(({ ref }) => ref === hit.ref);
  const points = figure ? keyPoints(figure, view.scale) : wall ? [wall.from, wall.to] : outlines.flat();
  const anchor = nearestOf(points, from) ?? from;
  return ({ at }) => {
    const pulled = subtract(at, from);
    const held = snapPoint(editor.state, add(anchor, pulled), { ignored: selection });
    const step = editor.state.snaps ? gridStep(editor.state.view) : 1;
    const rounded = { x: snap(pulled.x, step), y: snap(pulled.y, step) };
    const by = held.snap === 'grid' ? rounded : subtract(held.at, anchor);
    return {
      edits: selectionEdits(editor, { by }),
      path: movedPath(outlines, { by }),
      at: add(anchor, by),
      snap: held.snap,
      length: norm(by),
    };
  };
}

/** Drawn to the right, the box takes what lies wholly inside. Drawn to the left, also what it crosses. */
function boxing(editor: ToolHost, press: Pointer): ToolState {
  return {
    cursor: 'crosshair',
    move: ({ at }) => void editor.setGhost({ at, path: edgesOf(rectangleBetween(press.at, at)) }),
    up({ at }) {
      const [box, sides] = [boxAround([press.at, at]), edgesOf(rectangleBetween(press.at, at))];
      const isInside = (corner: Point): boolean => boxesMeet(box, boxAround([corner]));
      const taken = contoursOf(editor.state.scene).filter(({ outline }) =>
        at.x >= press.at.x
          ? outline.every(isInside)
          : outline.some(isInside) ||
            edgesOf(outline).some((edge) => sides.some((side) => segmentsCross(edge, side))),
      );
      editor.select([...(press.shift ? editor.state.selection : []), ...taken.map(({ ref }) => ref)]);
      return void editor.setTool('select');
    },
  };
}

/** The button is down, and it is not known yet whether this is a click or a drag. */
function pressed(press: Pointer, startDrag: () => ToolState, click: () => ToolState): ToolState {
  return {
    move(pointer) {
      if (distance(pointer.screen, press.screen) < DRAG_THRESHOLD) return undefined;
      const next = startDrag();
      next.move?.(pointer);
      return next;
    },
    up: click,
  };
}

function press(editor: ToolHost, pointer: Pointer): ToolState | undefined {
  const { state } = editor;
  const reach = pointer.touch ? FINGER_PIXELS : undefined;
  const rest = (): ToolState => idle(editor);
  const handle = handleAt(state, pointer.at, reach);
  if (handle) return pressed(pointer, () => dragging(editor, handle.drag, rest), rest);

  const hit = hitTest(state.scene, pointer.at, state.view.scale, reach);
  if (hit && pointer.shift) return void editor.select(toggled(state.selection, hit.ref));
  // The slab's edge moves only once it is selected, since a box often starts near it.
  const grabbed = hit && (listOf(hit.ref) !== 'outline' || state.selection.has(hit.ref)) ? hit : undefined;
  if (grabbed && !state.selection.has(grabbed.ref)) editor.select([grabbed.ref]);
  const startDrag = (): ToolState => {
    if (state.readOnly) return panning(editor, pointer, rest());
    if (!grabbed) return boxing(editor, pointer);
    const drag =
      grabbed.kind === 'row' ? rowDrag(grabbed, pointer.at) : selectionDrag(editor, grabbed, pointer.at);
    return dragging(editor, drag, rest);
  };
  return pressed(pointer, startDrag, () => {
    if (!pointer.shift) editor.select(hit ? [hit.ref] : []);
    return rest();
  });
}

function idle(editor: ToolHost, cursor?: string): ToolState {
  return {
    cursor,
    move({ at }) {
      const { state } = editor;
      if (handleAt(state, at)) return idle(editor, 'grab');
      return idle(
        editor,
        hitTest(state.scene, at, state.view.scale) && (state.readOnly ? 'pointer' : 'move'),
      );
    },
    down: (pointer) => press(editor, pointer),
    // A finger moves only what is selected already, so that panning across the plan moves nothing.
    grabs(at) {
      const { state } = editor;
      const hit = hitTest(state.scene, at, state.view.scale, FINGER_PIXELS);
      const isSelected = hit !== undefined && state.selection.has(hit.ref);
      return !state.readOnly && (isSelected || handleAt(state, at, FINGER_PIXELS) !== undefined);
    },
  };
}

export const selectTool: Tool = { shortcut: 'v', edits: false, start: (editor) => idle(editor) };

/** For a finger, and for a box that starts on something. */
export const boxTool: Tool = {
  shortcut: 'b',
  edits: false,
  start: (editor) => ({ cursor: 'crosshair', down: (pointer) => boxing(editor, pointer), grabs: () => true }),
};
