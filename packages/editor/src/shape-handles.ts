import { type FieldEdit, outlineRef, type Ref, toPosition } from '@punchline/document';
import {
  advance,
  between,
  cyclic,
  distance,
  dot,
  edgesOf,
  type Point,
  type Polygon,
  segment,
  subtract,
  turnLeft,
  unit,
} from '@punchline/geometry';
import { wholeBoxes } from './joints/ends';
import { snapPoint } from './snap';
import type { EditorState } from './state';
import type { Handle } from './tools/dragging';

/** An edge shorter than this on the screen has no handle of its own. */
const LEAST_EDGE_PIXELS = 36;

function polygonHandles(state: EditorState, ref: Ref, outline: Polygon): Handle[] {
  const snapped = (at: Point, guides: readonly Point[]): Point =>
    snapPoint(state, at, { guides, ignored: state.selection }).at;
  const reshaped = (corners: Polygon): ReturnType<Handle['drag']> => ({
    edits: [{ ref, path: ['outline'], value: corners.map(toPosition) }],
    path: edgesOf(corners),
  });
  const corners = outline.map((at, index): Handle => {
    const neighbours = [cyclic(outline, index - 1), cyclic(outline, index + 1)];
    return {
      at,
      drag(pointer) {
        const to = snapped(pointer.at, neighbours);
        const merges = outline.length > 3 && neighbours.some((corner) => distance(corner, to) < 0.5);
        return reshaped(merges ? outline.toSpliced(index, 1) : outline.with(index, to));
      },
    };
  });
  const edges = edgesOf(outline).flatMap(({ from, to }, index): Handle[] => {
    if (distance(from, to) * state.view.scale < LEAST_EDGE_PIXELS) return [];
    const across = turnLeft(unit(subtract(to, from)));
    const drag: Handle['drag'] = ({ at, shift }) => {
      if (shift) return reshaped(outline.toSpliced(index + 1, 0, snapped(at, [from, to])));
      const by = dot(subtract(snapped(at, []), from), across);
      const ends = [index, (index + 1) % outline.length];
      const moved = outline.map((corner, place) =>
        ends.includes(place) ? advance(corner, across, by) : corner,
      );
      return { ...reshaped(moved), length: Math.abs(by) };
    };
    return [{ at: between(from, to, 0.5), drag }];
  });
  return [...corners, ...edges];
}

function lineHandles(
  state: EditorState,
  ref: Ref,
  line: { from: Point; to: Point },
  isJoint: boolean,
): Handle[] {
  const handle = (end: 'from' | 'to', other: Point): Handle => ({
    at: line[end],
    drag({ at }) {
      const snapped = snapPoint(state, at, { guides: [other], ignored: state.selection }).at;
      const place = isJoint ? wholeBoxes(state, other, snapped) : snapped;
      const length = distance(place, other);
      const edits: FieldEdit[] = length < 1 ? [] : [{ ref, path: [end], value: toPosition(place) }];
      return { edits, length, path: [segment(other, place)] };
    },
  });
  return [handle('from', line.to), handle('to', line.from)];
}

/** The corners and edges of a selected outline or opening, and the ends of a wall or a joint. */
export function shapeHandles(state: EditorState): Handle[] {
  const { scene, selection, slab } = state;
  const [ref, other] = selection;
  if (!slab || ref === undefined || other !== undefined) return [];
  if (ref === outlineRef(slab.ref)) return polygonHandles(state, slab.ref, scene.outline ?? []);
  const opening = scene.openings.find((figure) => figure.ref === ref);
  if (opening) return polygonHandles(state, ref, opening.outline);
  const joint = scene.joints.find(({ entry }) => entry.ref === ref);
  const line = joint ?? scene.walls.find((figure) => figure.ref === ref);
  return line ? lineHandles(state, ref, line, joint !== undefined) : [];
}
