import type { Box, Point } from '@punchline/geometry';

export const centreOf = (box: Box): Point => ({ x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 });
export const sizeOf = (box: Box): { width: number; height: number } => ({
  width: box.maxX - box.minX,
  height: box.maxY - box.minY,
});
export const extentOf = (box: Box): number => Math.max(box.maxX - box.minX, box.maxY - box.minY);
export const encloses = (a: Box, b: Box): boolean =>
  a.minX <= b.minX && b.maxX <= a.maxX && a.minY <= b.minY && b.maxY <= a.maxY;
