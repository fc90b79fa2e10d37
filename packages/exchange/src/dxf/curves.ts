import {
  add,
  advance,
  direction,
  FULL_TURN,
  type Point,
  scale,
  toRadians,
  turnLeft,
  wrap,
} from '@punchline/geometry';
import type { Vertex } from './figures';

const sweepOf = (start: number, end: number): number => {
  const sweep = wrap(end - start, FULL_TURN);
  return sweep < 1e-9 ? FULL_TURN : sweep;
};

/** From `start` to `end` in degrees, as two halves. `turn` is −1 for a clockwise edge of a hatch, whose angles run clockwise too. */
export function arcVertices(centre: Point, radius: number, start: number, end: number, turn = 1): Vertex[] {
  const from = toRadians(start);
  const sweep = sweepOf(from, toRadians(end));
  return [0, 0.5, 1].map((part) => ({
    ...advance(centre, direction(turn * (from + part * sweep)), radius),
    bulge: part < 1 ? Math.tan((turn * sweep) / 8) : 0,
  }));
}

/** `start` and `end` are parameters in radians. */
export function ellipsePoints(
  centre: Point,
  major: Point,
  ratio: number,
  start: number,
  end: number,
): Point[] {
  const sweep = sweepOf(start, end);
  const steps = Math.ceil((96 * sweep) / FULL_TURN) || 1;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const { x: cos, y: sin } = direction(start + (sweep * step) / steps);
    return add(centre, add(scale(major, cos), scale(turnLeft(major), ratio * sin)));
  });
}

export interface Spline {
  readonly degree: number;
  readonly knots: readonly number[];
  readonly controls: readonly Point[];
  readonly weights: readonly number[];
}

/** By de Boor's algorithm. Nothing for a spline whose data do not fit together. */
export function splinePoints({ degree, knots, controls, weights }: Spline): Point[] {
  if (!(degree >= 1 && degree <= 11) || knots.length !== controls.length + degree + 1) return [];
  const knot = (index: number): number => knots[index] ?? NaN;
  const pointAt = (span: number, t: number): Point => {
    let level = controls.slice(span - degree, span + 1).map(({ x, y }, index) => {
      const w = weights[span - degree + index] ?? 1;
      return { x: x * w, y: y * w, w };
    });
    for (let round = 1; round <= degree; round++) {
      const above = level;
      level = above.slice(1).map((b, index) => {
        const a = above[index] ?? b;
        const low = knot(span - degree + round + index);
        const share = (t - low) / (knot(span + 1 + index) - low);
        return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y), w: a.w + share * (b.w - a.w) };
      });
    }
    const [{ x, y, w } = { x: NaN, y: NaN, w: 1 }] = level;
    return { x: x / w, y: y / w };
  };
  const steps = degree === 1 ? 1 : 16;
  const points: Point[] = [];
  for (let span = degree; span < controls.length; span++) {
    const length = knot(span + 1) - knot(span);
    for (let step = points.length > 0 ? 1 : 0; length > 0 && step <= steps; step++)
      points.push(pointAt(span, knot(span) + (length * step) / steps));
  }
  return points;
}
