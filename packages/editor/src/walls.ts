import { wallSchema } from '@punchline/core';
import { itemsOf, type Ref, refOf } from '@punchline/document';
import {
  advance,
  type Box,
  boxAround,
  distance,
  fromPair,
  type Point,
  type Polygon,
  subtract,
  turnLeft,
  unit,
} from '@punchline/geometry';

export interface WallFigure {
  readonly ref: Ref;
  readonly from: Point;
  readonly to: Point;
  readonly outline: Polygon;
  readonly box: Box;
}

const placedSchema = wallSchema.omit({ id: true }).strip();

/** The rectangle around a line, `half` wide to each side and longer at its ends by `beyond`. */
export function strip(from: Point, to: Point, half: number, [before, after] = [0, 0]): Polygon {
  if (distance(from, to) === 0) return [from];
  const along = unit(subtract(to, from));
  const across = turnLeft(along);
  const [start, end] = [advance(from, along, -before), advance(to, along, after)];
  return [
    advance(start, across, half),
    advance(end, across, half),
    advance(end, across, -half),
    advance(start, across, -half),
  ];
}

/** Where walls share an end, each runs on to the other's outer face, which closes the corner. */
export function wallFigures(list: unknown): WallFigure[] {
  const walls = itemsOf(list).flatMap((fields) => {
    const wall = placedSchema.safeParse(fields).data;
    return wall ? [{ ...wall, ref: refOf(fields) ?? '' }] : [];
  });
  const meeting = new Map<string, typeof walls>();
  for (const wall of walls) {
    for (const end of [String(wall.from), String(wall.to)])
      meeting.set(end, [...(meeting.get(end) ?? []).slice(-3), wall]);
  }
  return walls.map((wall) => {
    const beyond = (end: 'from' | 'to'): number =>
      (meeting.get(String(wall[end]))?.find((other) => other !== wall)?.thickness ?? 0) / 2;
    const [from, to] = [fromPair(wall.from), fromPair(wall.to)];
    const outline = strip(from, to, wall.thickness / 2, [beyond('from'), beyond('to')]);
    return { ref: wall.ref, from, to, outline, box: boxAround(outline) };
  });
}
