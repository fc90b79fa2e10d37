import { advance, direction, norm, segment, subtract } from '@punchline/geometry';
import type { PlanLine } from '../result/types';
import type { Perimeter, Perimeters } from './perimeters';

/** A perimeter with the parts that do not count, in the support's own axes. */
export function perimeterLines(kind: 'control' | 'outer', perimeter: Perimeter, symbol: string): PlanLine[] {
  const lines: PlanLine[] = [{ kind, path: perimeter.path, symbol }];
  if (perimeter.ineffective.length > 0) lines.push({ kind: 'ineffective', path: perimeter.ineffective });
  return lines;
}

/** The tangents to the openings that count, out to a perimeter. */
export function shadowLines({ centre, area }: Perimeters, { shadows, distance }: Perimeter): PlanLine[] {
  const { corners, radius } = area.body;
  const length = Math.max(...corners.map((corner) => norm(subtract(corner, centre)))) + radius + distance;
  return shadows.map(({ start, sweep }) => ({
    kind: 'shadow',
    path: [start, start + sweep].map((angle) => segment(centre, advance(centre, direction(angle), length))),
  }));
}
