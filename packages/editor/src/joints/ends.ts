import { BOX_STEP } from '@punchline/core';
import {
  advance,
  between,
  distance,
  edgesOf,
  nearestFraction,
  type Point,
  point,
  subtract,
  unit,
} from '@punchline/geometry';
import type { EditorState } from '../state';
import { gridStep, snap } from '../tools/tool';

const REACH_PIXELS = 8;

/** The nearest corner of the slab or of an opening, or else the nearest place on an edge, if one is in reach. */
function onBorder({ scene, view }: EditorState, at: Point): { corner?: Point; edge?: Point } {
  const polygons = [scene.outline ?? [], ...scene.openings.map(({ outline }) => outline)];
  const nearest = (places: readonly Point[]): Point | undefined =>
    places
      .filter((place) => distance(place, at) * view.scale <= REACH_PIXELS)
      .sort((a, b) => distance(a, at) - distance(b, at))[0];
  const edges = polygons.flatMap((polygon) => (polygon.length > 0 ? edgesOf(polygon) : []));
  const step = gridStep(view);
  const rounded = point(snap(at.x, step), snap(at.y, step));
  return {
    corner: nearest(polygons.flat()),
    edge: nearest(edges.map((edge) => between(edge.from, edge.to, nearestFraction(edge, rounded)))),
  };
}

/**
 * Where a joint's end goes for a pointer. Joints mostly run along a border, so that attracts it. Near the other
 * end's x or y it is in line with it, and near a whole number of box steps it has that length.
 */
export function jointEnd(state: EditorState, at: Point, other?: Point): Point {
  const { corner, edge } = onBorder(state, at);
  if (corner) return corner;
  const reach = REACH_PIXELS / state.view.scale;
  const along = (axis: 'x' | 'y'): number =>
    other && Math.abs(at[axis] - other[axis]) <= reach ? other[axis] : snap(at[axis], gridStep(state.view));
  const end = edge ?? point(along('x'), along('y'));
  if (!other) return end;
  const length = distance(other, end);
  const filled = snap(length, BOX_STEP);
  const straight = end.x === other.x || end.y === other.y;
  // Off the axes, a rounded length would pull the end away from an edge or from round coordinates.
  if (!straight || filled === 0 || Math.abs(filled - length) > reach) return end;
  return advance(other, unit(subtract(end, other)), filled);
}
