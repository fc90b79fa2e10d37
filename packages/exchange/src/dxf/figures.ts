import { type Box, boxAround, distance, FULL_TURN, type Point } from '@punchline/geometry';

/** `bulge` bends the edge that starts here: the tangent of a quarter of the arc's angle, positive to the left turn. */
export interface Vertex extends Point {
  readonly bulge?: number;
}

/** `via` has the layers of the block references that hold the entity, the innermost first. */
export interface OnLayer {
  readonly layer: string;
  readonly via?: readonly string[];
}

export interface Figure extends OnLayer {
  readonly vertices: readonly Vertex[];
  readonly closed: boolean;
  /** Of a polyline that is drawn as a band. */
  readonly width?: number;
}

export interface Text extends OnLayer {
  readonly at: Point;
  readonly text: string;
}

/** A wall end or corner, as our own drawings mark it. */
export interface WallMark extends OnLayer {
  readonly type: 'wall-end' | 'wall-corner';
  readonly at: Point;
  readonly thickness: number;
  readonly rotation: number;
}

export const WALL_BLOCKS = { 'wall-end': 'PL_WALL_END', 'wall-corner': 'PL_WALL_CORNER' } as const;

/** Model space with every block in its place, in the file's own units. */
export interface Drawing {
  readonly figures: readonly Figure[];
  readonly texts: readonly Text[];
  readonly marks: readonly WallMark[];
  /** Entities that could not be read. */
  readonly unread: readonly (OnLayer & { readonly type: string })[];
  readonly hiddenLayers: ReadonlySet<string>;
  /** What the header claims. */
  readonly unit?: string;
}

const MOST_STEPS = 360;

/** The points between an arc's ends, so that no chord lies further than `tolerance` from it. */
function arcPoints(from: Vertex, to: Point, tolerance: number, largestStep: number): Point[] {
  const { bulge = 0 } = from;
  const chord = distance(from, to);
  if (Math.abs(bulge) < 1e-9 || chord === 0) return [];
  const sweep = 4 * Math.atan(bulge);
  const radius = chord / (2 * Math.abs(Math.sin(sweep / 2)));
  const step = Math.min(largestStep, Math.sqrt((8 * tolerance) / radius));
  const steps = Math.min(MOST_STEPS, Math.ceil(Math.abs(sweep) / step - 1e-9));
  const lean = (1 - bulge * bulge) / (4 * bulge);
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const [rx, ry] = [lean * dy - dx / 2, -lean * dx - dy / 2];
  return Array.from({ length: Math.max(0, steps - 1) }, (_, index) => {
    const angle = (sweep * (index + 1)) / steps;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return { x: from.x - rx + rx * cos - ry * sin, y: from.y - ry + rx * sin + ry * cos };
  });
}

export function flattened(
  { vertices, closed }: Pick<Figure, 'vertices' | 'closed'>,
  tolerance = Infinity,
  largestStep = FULL_TURN / 32,
): readonly Point[] {
  if (!vertices.some(({ bulge }) => bulge)) return vertices;
  return vertices.flatMap((from, index) => {
    const to = vertices[index + 1] ?? (closed ? vertices[0] : undefined);
    return [{ x: from.x, y: from.y }, ...(to ? arcPoints(from, to, tolerance, largestStep) : [])];
  });
}

export const boxOfFigure = (figure: Figure): Box => boxAround(flattened(figure, Infinity, FULL_TURN / 8));
