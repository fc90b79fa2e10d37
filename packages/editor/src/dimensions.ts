import { frameOf, isWall } from '@punchline/core';
import { tidy } from '@punchline/document';
import {
  distance,
  dot,
  edgesOf,
  type Point,
  point,
  scale,
  signedArea,
  subtract,
  turnLeft,
  turnRight,
  unit,
} from '@punchline/geometry';
import { boxLabelSide } from './joints/figure';
import { contoursOf, figureOf, type SupportFigure } from './scene';
import { inspectedOf } from './selection';
import type { EditorState } from './state';

/** Lengths between `stops` along one line, which is drawn `clearance` mm and some pixels towards `side`. */
export interface Chain {
  readonly stops: readonly Point[];
  readonly side: Point;
  readonly clearance: number;
  /** Further pixels, to pass labels that stand on that side. */
  readonly margin?: number;
}

export const lengthsOf = ({ stops }: Chain): number[] =>
  stops.slice(1).map((stop, index) => tidy(distance(stop, stops[index] ?? stop)));

const AXES = [point(1, 0), point(-1, 0), point(0, 1), point(0, -1)];

/** From the support's face through the edge of its head to each row, on the side where the layout reaches furthest. */
function layoutChain({ placed, result }: SupportFigure): Chain[] {
  const { shape, head } = placed;
  const distances = [
    ...new Set([0, ...(head ? [head.projection] : []), ...(result?.profile?.distances ?? [])]),
  ];
  if (distances.length < 2) return [];
  const frame = frameOf(placed);
  const elements = (result?.elements ?? []).map((element) => frame.toLocal(element));
  const faceAt = (axis: Point): number => {
    if (isWall(shape)) return 0;
    return (shape.type === 'circle' ? shape.diameter : axis.x === 0 ? shape.cy : shape.cx) / 2;
  };
  const count = (axis: Point): number => elements.filter((at) => dot(at, axis) > faceAt(axis)).length;
  const best = (axes: readonly Point[]): Point =>
    axes.reduce((chosen, axis) => (count(axis) > 1.2 * count(chosen) ? axis : chosen));
  const along = best(AXES);
  const side = best([turnRight(along), turnLeft(along)]);
  const reach = Math.max(faceAt(side) + (head?.projection ?? 0), ...elements.map((at) => dot(at, side)));
  const stops = distances
    .sort((a, b) => a - b)
    .map((fromFace) => frame.toGlobal(scale(along, faceAt(along) + fromFace)));
  return [{ stops, side: subtract(frame.toGlobal(side), frame.origin), clearance: reach }];
}

/** Of the one selected thing: a support's rows, an outline's edges, or the length of a wall or a joint. */
export function dimensionsOf({ scene, selection }: Pick<EditorState, 'scene' | 'selection'>): Chain[] {
  const inspected = inspectedOf(selection);
  if (inspected === undefined) return [];
  const figure = figureOf(scene, inspected);
  if (figure) return layoutChain(figure);
  const joint = scene.joints.find(({ entry }) => entry.ref === inspected);
  if (joint) {
    if (distance(joint.from, joint.to) === 0) return [];
    const side = boxLabelSide(joint);
    return [{ stops: [joint.from, joint.to], side, clearance: 0, margin: 20 + 20 * Math.abs(side.x) }];
  }
  const wall = scene.walls.find(({ ref }) => ref === inspected);
  const outline = wall
    ? [wall.from, wall.to]
    : contoursOf(scene).find(({ ref }) => ref === inspected)?.outline;
  if (!outline) return [];
  const outwards = signedArea(outline) < 0 ? turnLeft : turnRight;
  return edgesOf(outline)
    .slice(0, outline.length === 2 ? 1 : undefined)
    .filter(({ from, to }) => distance(from, to) > 0)
    .map(({ from, to }) => ({
      stops: [from, to],
      side: outwards(unit(subtract(to, from))),
      clearance: wall ? distance(wall.outline[0] ?? from, wall.outline[3] ?? from) / 2 : 0,
    }));
}
