import { wallSchema } from '@punchline/core';
import { itemsOf, type Ref, refOf } from '@punchline/document';
import { type WallShape, wallShapes } from '@punchline/drawing';
import { type Box, boxAround } from '@punchline/geometry';

export interface WallFigure extends WallShape {
  readonly ref: Ref;
  readonly box: Box;
}

const placedSchema = wallSchema.omit({ id: true }).strip();

export function wallFigures(list: unknown): WallFigure[] {
  const walls = itemsOf(list).flatMap((fields) => {
    const wall = placedSchema.safeParse(fields).data;
    return wall ? [{ ...wall, ref: refOf(fields) ?? '' }] : [];
  });
  return wallShapes(walls).map((shape, index) => ({
    ...shape,
    ref: walls[index]?.ref ?? '',
    box: boxAround(shape.outline),
  }));
}
