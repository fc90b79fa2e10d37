import type { Position, Shape } from '@punchline/core';
import {
  add,
  angleOf,
  boxAround,
  convexHull,
  cross,
  cyclic,
  distance,
  dot,
  edgesOf,
  type Point,
  type Polygon,
  rotate,
  signedArea,
  subtract,
  toDegrees,
  wrap,
} from '@punchline/geometry';
import { centreOf, sizeOf } from './boxes';

/** To a hundredth of a millimetre, which hides the noise of a change of unit. */
export const rounded = (length: number): number => Math.round(length * 100) / 100 + 0;
export const positionOf = ({ x, y }: Point): Position => [rounded(x), rounded(y)];

export interface Section {
  readonly centre: Point;
  readonly shape: Shape;
  readonly area: number;
  /** The shape is the rectangle around the outline, which lacks a part of it. */
  readonly isNotched?: boolean;
}

/** A circle may come as a polygon of this many sides. From twice as many, the loss of perimeter is under 0.3 %. */
const LEAST_SIDES = 12;

function circleIn(polygon: Polygon): Omit<Section, 'area'> | undefined {
  if (polygon.length < LEAST_SIDES) return undefined;
  const first = cyclic(polygon, 0);
  const [b = first, c = first] = [1, 2].map((third) =>
    subtract(cyclic(polygon, Math.floor((third * polygon.length) / 3)), first),
  );
  const twice = 2 * cross(b, c);
  const centre = add(first, {
    x: (c.y * dot(b, b) - b.y * dot(c, c)) / twice,
    y: (b.x * dot(c, c) - c.x * dot(b, b)) / twice,
  });
  const radius = distance(centre, first);
  const sides = edgesOf(polygon).map(({ from, to }) => distance(from, to));
  if (
    !polygon.every((corner) => Math.abs(distance(centre, corner) - radius) < 0.005 * radius) ||
    sides.some((side) => side > 0.6 * radius)
  )
    return undefined;
  const diameter =
    polygon.length >= 2 * LEAST_SIDES ? 2 * radius : sides.reduce((sum, side) => sum + side) / Math.PI;
  return { centre, shape: { type: 'circle', diameter: Math.round(diameter * 10) / 10 } };
}

/** A notched rectangle keeps this share of its area. An L, a T or a cross keeps less. */
const LEAST_NOTCHED = 0.79;

function rectangleIn(
  polygon: Polygon,
  hull: Polygon,
  area: number,
  isConvex: boolean,
): Omit<Section, 'area'> | undefined {
  const longest = edgesOf(isConvex ? hull : polygon).reduce((a, b) =>
    distance(b.from, b.to) > distance(a.from, a.to) ? b : a,
  );
  const angle = wrap(angleOf(subtract(longest.to, longest.from)) + Math.PI / 4, Math.PI / 2) - Math.PI / 4;
  const box = boxAround(hull.map((corner) => rotate(subtract(corner, longest.from), -angle)));
  const { width, height } = sizeOf(box);
  // Chamfers may take a little off the corners.
  const isChamfered = isConvex && hull.length >= 8;
  const share = area / (width * height);
  if (share < (isChamfered ? 0.975 : LEAST_NOTCHED)) return undefined;
  const [cx = 0, cy = 0] = [width, height].map((side) => Math.round(side * 10) / 10);
  return {
    centre: add(longest.from, rotate(centreOf(box), angle)),
    shape: { type: 'rectangle', cx, cy, rotation: rounded(toDegrees(angle)) },
    isNotched: share < 0.995 && !isChamfered,
  };
}

/** The rectangle or circle that an outline in mm is, if it is one. */
export function sectionOf(polygon: Polygon): Section | undefined {
  const hull = convexHull(polygon);
  const area = Math.abs(signedArea(polygon));
  if (hull.length < 4) return undefined;
  const isConvex = area >= 0.999 * signedArea(hull);
  const found =
    (isConvex ? circleIn(withoutStraightCorners(hull)) : undefined) ??
    rectangleIn(polygon, hull, area, isConvex);
  return found && { ...found, area };
}

/** Drops corners that turn by less than 0.3°. A cut through a mesh has one in the middle of each face. */
function withoutStraightCorners(polygon: Polygon): Polygon {
  return polygon.filter((corner, index) => {
    const [before, after] = [
      subtract(corner, cyclic(polygon, index - 1)),
      subtract(cyclic(polygon, index + 1), corner),
    ];
    return Math.abs(Math.atan2(cross(before, after), dot(before, after))) > 0.005;
  });
}
