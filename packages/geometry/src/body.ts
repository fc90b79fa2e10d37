import { arc, type Curve, type Segment, segment, segmentDistance } from './curve';
import {
  add,
  advance,
  angleOf,
  cyclic,
  distance,
  dot,
  FULL_TURN,
  ORIGIN,
  type Point,
  point,
  scale,
  subtract,
  TOLERANCE,
  turnRight,
  unit,
  wrap,
} from './point';
import { contains, distanceToEdges, edgesOf, type Polygon } from './polygon';

/** A convex shape: all within `radius` of a counter-clockwise convex polygon, which may be one point. */
export interface Body {
  readonly corners: Polygon;
  readonly radius: number;
}

export function rectangleBody(width: number, height: number, centre: Point = ORIGIN): Body {
  const corner = (x: number, y: number): Point => point(centre.x + x * width, centre.y + y * height);
  return { corners: [corner(0.5, -0.5), corner(0.5, 0.5), corner(-0.5, 0.5), corner(-0.5, -0.5)], radius: 0 };
}

export function circleBody(diameter: number): Body {
  return { corners: [ORIGIN], radius: diameter / 2 };
}

/** The mean of the corners, which lies inside the body. */
export function centreOf({ corners }: Body): Point {
  return scale(corners.reduce(add, ORIGIN), 1 / corners.length);
}

/** How far the body reaches from the origin along the unit vector `axis`. */
export function reachAlong({ corners, radius }: Body, axis: Point): number {
  return corners.reduce((most, corner) => Math.max(most, dot(corner, axis)), -Infinity) + radius;
}

export function widthAlong(body: Body, axis: Point): number {
  return reachAlong(body, axis) + reachAlong(body, scale(axis, -1));
}

/** The closed counter-clockwise line at `offset` from the body. */
export function loopAround(body: Body, offset: number): Curve[] {
  const radius = body.radius + offset;
  if (body.corners.length === 1) return [arc(cyclic(body.corners, 0), radius, 0, FULL_TURN)];
  const sides = edgesOf(body.corners);
  const normals = sides.map(({ from, to }) => turnRight(unit(subtract(to, from))));
  const loop: Curve[] = [];
  sides.forEach(({ from, to }, index) => {
    const normal = cyclic(normals, index);
    loop.push(segment(advance(from, normal, radius), advance(to, normal, radius)));
    const start = angleOf(normal);
    const sweep = wrap(angleOf(cyclic(normals, index + 1)) - start, FULL_TURN);
    // A convex corner turns by at most a half turn: more is a straight corner's rounding error.
    if (radius > TOLERANCE && sweep < 1.5 * Math.PI) loop.push(arc(to, radius, start, sweep));
  });
  return loop;
}

/** From the body's surface. Zero or negative inside. */
export function distanceToBody(body: Body, target: Point): number {
  if (body.corners.length === 1) return distance(cyclic(body.corners, 0), target) - body.radius;
  const gap = distanceToEdges(edgesOf(body.corners), target);
  return (contains(body.corners, target) ? -gap : gap) - body.radius;
}

/** From the body's surface. Zero or negative where the segment reaches into it. */
export function segmentToBody(body: Body, other: Segment): number {
  let least = contains(body.corners, other.from) ? 0 : Infinity;
  for (const side of edgesOf(body.corners)) least = Math.min(least, segmentDistance(side, other));
  return least - body.radius;
}

export function bodyDistance(a: Body, b: Body): number {
  let least = contains(b.corners, cyclic(a.corners, 0)) ? -a.radius : Infinity;
  for (const side of edgesOf(b.corners)) least = Math.min(least, segmentToBody(a, side));
  return least - b.radius;
}
