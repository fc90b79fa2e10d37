import { distance, type Point, toRadians } from '@punchline/geometry';
import { arcVertices, ellipsePoints, splinePoints } from './curves';
import type { Vertex } from './figures';
import { DxfRecord } from './records';

/** Splits a record wherever `code` stands. Each part starts with that code. */
export function partsAt(record: DxfRecord, code: number, until?: number): DxfRecord[] {
  const parts: DxfRecord[] = [];
  for (const [at, present] of record.codes.entries()) {
    if (present === until && parts.length > 0) break;
    if (present === code) parts.push(new DxfRecord(record.type));
    parts.at(-1)?.codes.push(present);
    parts.at(-1)?.values.push(record.values[at] ?? '');
  }
  return parts;
}

export const pointsIn = (record: DxfRecord, code: number): Point[] =>
  partsAt(record, code).map((part) => part.point(code));

export const verticesIn = (record: DxfRecord): Vertex[] =>
  partsAt(record, 10).map((part) => ({ ...part.point(10), bulge: part.number(42) }));

function edgeVertices(edge: DxfRecord): readonly Vertex[] {
  const turn = edge.number(73, 1) ? 1 : -1;
  switch (edge.number(72)) {
    case 1:
      return [edge.point(10), edge.point(11)];
    case 2:
      return arcVertices(edge.point(10), edge.number(40), edge.number(50), edge.number(51), turn);
    case 3: {
      // A hatch gives an ellipse's true angles, not its parameters.
      const ratio = edge.number(40);
      const [start = 0, end = 0] = [50, 51]
        .map((code) => toRadians(edge.number(code)))
        .map((angle) => Math.atan2(Math.sin(angle) / ratio, Math.cos(angle)));
      return ellipsePoints(edge.point(10), edge.point(11), turn * ratio, start, end);
    }
    default:
      return splinePoints({
        degree: edge.number(94),
        knots: edge.numbers(40),
        controls: pointsIn(edge, 10),
        weights: edge.numbers(42),
      });
  }
}

const POLYLINE_PATH = 2;
const TEXT_BOX_PATH = 8;

export interface Boundary {
  readonly vertices: readonly Vertex[];
  readonly closed: boolean;
}

/** A hatch's boundaries. Edges that do not follow each other are given loose, and joined later. */
export function hatchBoundaries(hatch: DxfRecord): Boundary[] {
  return partsAt(hatch, 92, 75).flatMap((path): Boundary[] => {
    if (path.number(92) & TEXT_BOX_PATH) return [];
    if (path.number(92) & POLYLINE_PATH) return [{ vertices: verticesIn(path), closed: true }];
    const edges = partsAt(path, 72).map(edgeVertices);
    const follows = edges.every((edge, index) => {
      const [start, middle, end, next] = [
        edge[0],
        edge[1],
        edge.at(-1),
        edges[(index + 1) % edges.length]?.[0],
      ];
      return start && middle && end && next && distance(end, next) <= 1e-3 * distance(start, middle);
    });
    return follows
      ? [{ vertices: edges.flatMap((edge) => edge.slice(0, -1)), closed: true }]
      : edges.map((vertices) => ({ vertices, closed: false }));
  });
}
