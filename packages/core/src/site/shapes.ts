import {
  type Body,
  circleBody,
  distanceToBody,
  edgesOf,
  Frame,
  fromPair,
  loopAround,
  type Path,
  type Point,
  point,
  rectangleBody,
  toRadians,
} from '@punchline/geometry';
import type { Shape, Support } from '../design/schema';

type Placed = Pick<Support, 'at' | 'shape' | 'head'>;

/** A wall is drawn this many thicknesses long. The length has no part in the check. */
const DRAWN_WALL = 5;

export function isWall(shape: Shape): shape is Extract<Shape, { thickness: number }> {
  return shape.type === 'wall-end' || shape.type === 'wall-corner';
}

/** The support's own axes. */
export function frameOf({ at, shape }: Placed): Frame {
  return new Frame(fromPair(at), toRadians(shape.type === 'circle' ? 0 : (shape.rotation ?? 0)));
}

/** In the support's own axes: a whole column, or `length` of a wall. */
export function bodyOf(shape: Shape, length?: number): Body {
  if (shape.type === 'rectangle') return rectangleBody(shape.cx, shape.cy);
  if (shape.type === 'circle') return circleBody(shape.diameter);
  const along = length ?? shape.thickness;
  return shape.type === 'wall-end'
    ? rectangleBody(along, shape.thickness, point(-along / 2, 0))
    : rectangleBody(along, along, point(-along / 2, -along / 2));
}

/** The shape that rows are measured from: the head's, where a column has one. */
export function outerShape({ shape, head }: Pick<Support, 'shape' | 'head'>): Shape {
  const wider = 2 * (head?.projection ?? 0);
  if (shape.type === 'circle') return { ...shape, diameter: shape.diameter + wider };
  return shape.type === 'rectangle' ? { ...shape, cx: shape.cx + wider, cy: shape.cy + wider } : shape;
}

/** The closed outline to draw on the plan. */
export function supportOutline(support: Placed): Path {
  const { shape } = support;
  const frame = frameOf(support);
  const length = isWall(shape) ? DRAWN_WALL * shape.thickness : undefined;
  if (shape.type !== 'wall-corner') return frame.pathToGlobal(loopAround(bodyOf(shape, length), 0));
  const [t, l] = [-shape.thickness, -DRAWN_WALL * shape.thickness];
  const corners = [point(0, 0), point(l, 0), point(l, t), point(t, t), point(t, l), point(0, l)];
  return frame.pathToGlobal(edgesOf(corners));
}

/** How far a point of the plan lies from the face of the support, or of its head. Negative inside it. */
export function distanceFromFace(support: Placed, target: Point): number {
  const shape = outerShape(support);
  const body = bodyOf(shape, isWall(shape) ? DRAWN_WALL * shape.thickness : undefined);
  return distanceToBody(body, frameOf(support).toLocal(target));
}
