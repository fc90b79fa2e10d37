import { type Slab, type Support, supportOutline, type SupportResult } from '@punchline/core';
import {
  type Box,
  boxAround,
  boxesMeet,
  distance,
  edgesOf,
  fromPair,
  nearestFraction,
  nearestStation,
  ORIGIN,
  type Point,
  pointOn,
  type Segment,
} from '@punchline/geometry';
import { drawChain } from '../dimensions';
import { pointsOf } from '../items/item';
import { type Axis, rowsAlong } from '../items/rows';
import { drawItems } from './draw-items';
import type { View } from './view';

const MOST_EDGES = 6;
const endsOf = (box: Box, axis: Axis): [number, number] =>
  axis === 'x' ? [box.minX, box.maxX] : [box.minY, box.maxY];

/** In the support's axes. Of a wall, only its thickness is a dimension. */
function facesOf(view: View, support: Support, axis: Axis): [number, number] {
  const { shape } = support;
  if (shape.type === 'wall-end' && axis === 'x') return [0, 0];
  if (shape.type === 'wall-corner') return [-shape.thickness, 0];
  return endsOf(boxAround(pointsOf(supportOutline(support)).map(view.local)), axis);
}

const isAcross = ({ from, to }: Segment, axis: Axis): boolean => Math.abs(from[axis] - to[axis]) < 0.5;

/** The shortest line from the support to an edge that no chain can show. */
function drawSkewEdge(view: View, support: Support, edges: readonly Segment[]): void {
  const outline = supportOutline(support);
  const corners = pointsOf(outline).map(view.local);
  let best: [Point, Point] | undefined;
  for (const edge of edges.filter((side) => !isAcross(side, 'x') && !isAcross(side, 'y'))) {
    const gaps = [
      ...corners.map((corner): [Point, Point] => [corner, pointOn(edge, nearestFraction(edge, corner))]),
      ...[edge.from, edge.to].map((end): [Point, Point] => [
        view.local(nearestStation(outline, view.frame.toGlobal(end)).at),
        end,
      ]),
    ];
    for (const gap of gaps) if (!best || distance(...gap) < distance(...best)) best = gap;
  }
  if (!best || distance(...best) < 1 || !boxesMeet(boxAround([best[1]]), view.window)) return;
  const stops = best.map((end) => view.frame.toGlobal(end));
  drawItems(view, [{ kind: 'dimension', role: 'dimension', stops, side: ORIGIN, clearance: 0 }]);
}

/** Below and on the left, the support and its rows. Above and on the right, the edges and openings in view. */
export function drawSupportDimensions(view: View, slab: Slab, support: Support, result: SupportResult): void {
  const { sheet, box, window } = view;
  const outline = slab.outline?.map(fromPair);
  const edges = edgesOf((outline ?? []).map(view.local)).filter(({ from, to }) =>
    boxesMeet(boxAround([from, to]), window),
  );
  const openings = (slab.openings ?? [])
    .map((opening) => boxAround(opening.outline.map(fromPair).map(view.local)))
    .filter((opening) => boxesMeet(opening, window));
  for (const axis of ['x', 'y'] as const) {
    const [least, most] = endsOf(window, axis);
    const faces = facesOf(view, support, axis);
    const chain = (at: number, values: readonly number[]): void =>
      drawChain(sheet, {
        along: axis,
        at,
        toPixel: view[axis],
        stops: [...faces, ...values].map((value) => ({ value })),
      });
    const stops = rowsAlong(axis, support, result, { slab: outline })?.stops ?? [];
    const rows = stops.map((stop) => view.local(stop)[axis]).filter((value) => value > least && value < most);
    if (axis === 'x') chain(box.maxY + 16, rows);
    else chain(box.minX - 20, rows);
    const borders = [
      ...edges.filter((edge) => isAcross(edge, axis)).map(({ from }) => from[axis]),
      ...openings.flatMap((opening) => endsOf(opening, axis)),
    ]
      .filter((value) => value > least && value < most)
      .sort((a, b) => Math.abs(a) - Math.abs(b))
      .slice(0, MOST_EDGES);
    if (borders.length === 0) continue;
    if (axis === 'x') chain(box.minY - 18, borders);
    else chain(box.maxX + 17, borders);
  }
  drawSkewEdge(view, support, edges);
}
