/** A position or a direction in the plane. y points up, angles turn counter-clockwise. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Lengths closer than this are equal. */
export const TOLERANCE = 1e-6;
export const FULL_TURN = 2 * Math.PI;
export const ORIGIN: Point = { x: 0, y: 0 };

export const point = (x: number, y: number): Point => ({ x, y });
export const fromPair = ([x, y]: readonly [number, number]): Point => ({ x, y });
export const toPair = (p: Point): [number, number] => [p.x, p.y];
export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const scale = (a: Point, factor: number): Point => ({ x: a.x * factor, y: a.y * factor });
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
export const norm = (a: Point): number => Math.sqrt(a.x * a.x + a.y * a.y);
export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
export const unit = (a: Point): Point => scale(a, 1 / norm(a));
export const turnLeft = (a: Point): Point => ({ x: -a.y, y: a.x });
export const turnRight = (a: Point): Point => ({ x: a.y, y: -a.x });
export const direction = (angle: number): Point => ({ x: Math.cos(angle), y: Math.sin(angle) });
export const angleOf = (a: Point): number => Math.atan2(a.y, a.x);
export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

/** The point reached from `from` after `length` along the unit vector `along`. */
export function advance(from: Point, along: Point, length: number): Point {
  return { x: from.x + along.x * length, y: from.y + along.y * length };
}

export function between(a: Point, b: Point, fraction: number): Point {
  return { x: a.x + (b.x - a.x) * fraction, y: a.y + (b.y - a.y) * fraction };
}

export function rotate(a: Point, angle: number): Point {
  const { x: cos, y: sin } = direction(angle);
  return { x: a.x * cos - a.y * sin, y: a.x * sin + a.y * cos };
}

/** `value` brought into [0, period). */
export function wrap(value: number, period: number): number {
  const rest = value - period * Math.floor(value / period);
  return rest >= period ? 0 : rest;
}

/** The item at `index` of a non-empty list that closes on itself. */
export function cyclic<Item>(items: readonly Item[], index: number): Item {
  const item = items[index >= 0 && index < items.length ? index : wrap(index, items.length)];
  if (item === undefined) throw new RangeError('The list is empty.');
  return item;
}
