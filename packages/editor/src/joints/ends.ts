import { BOX_STEP } from '@punchline/core';
import { advance, distance, type Point, subtract, unit } from '@punchline/geometry';
import type { EditorState } from '../state';
import { snap } from '../tools/tool';

const REACH_PIXELS = 8;

/** Near a whole number of box steps, a joint gets that length, unless it ends in a corner of the slab. */
export function wholeBoxes({ scene, view, snaps }: EditorState, other: Point, end: Point): Point {
  const corners = [scene.outline ?? [], ...scene.openings.map(({ outline }) => outline)].flat();
  if (!snaps || corners.some((corner) => distance(corner, end) < 0.01)) return end;
  const length = distance(other, end);
  const filled = snap(length, BOX_STEP);
  const straight = end.x === other.x || end.y === other.y;
  // Off the axes, a rounded length would pull the end away from an edge or from round coordinates.
  if (!straight || filled === 0 || Math.abs(filled - length) * view.scale > REACH_PIXELS) return end;
  return advance(other, unit(subtract(end, other)), filled);
}
