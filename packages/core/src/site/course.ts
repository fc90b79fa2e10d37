import { type Line, pathTurn, stretchesOf, toRadians } from '@punchline/geometry';
import { COLUMN_POSITIONS, type ColumnPosition } from '../design/positions';

/** What the way of a line says about its support. */
export interface Course {
  readonly position: ColumnPosition;
  /** The line runs to an edge but turns further than at a straight one. */
  readonly reentrant: boolean;
  /** The line crosses the slab from edge to edge, which then acts as a beam. */
  readonly crossesSlab: boolean;
  readonly landings: Line['landings'];
  readonly edgeShare: number;
}

/** An edge counts as straight while it bends by less than this. */
export const STRAIGHT = toRadians(10);

export const CLOSED_COURSE: Course = {
  position: 'interior',
  reentrant: false,
  crossesSlab: false,
  landings: [],
  edgeShare: 0,
};

export const isWorsePosition = (a: ColumnPosition, than: ColumnPosition): boolean =>
  COLUMN_POSITIONS.indexOf(a) > COLUMN_POSITIONS.indexOf(than);

/**
 * How much of an edge or a corner an open line meets, from 0 to 1. An edge gives way to a re-entrant corner as the
 * line turns further, and a leg to a point that juts out makes a corner only at about a right angle.
 */
export function edgeShareOf({ path, landings }: Line): number {
  const turn = pathTurn(path);
  if (turn > Math.PI + STRAIGHT) return Math.max(0, (1.5 * Math.PI - turn) / (Math.PI / 2 - STRAIGHT));
  const isSquare = landings.every(({ square }) => square);
  if (isSquare || (landings.length === 2 && turn >= Math.PI - STRAIGHT)) return 1;
  const regular = landings.length === 2 ? Math.PI / 2 : 0;
  return Math.max(0, 1 - Math.abs(turn - regular) / (2 * STRAIGHT));
}

/** Of a line that is not closed. */
export function openCourse(line: Line): Course {
  const { path, landings } = line;
  const turn = pathTurn(path);
  const isBroken = stretchesOf(path).length > 1;
  const crossesSlab = isBroken ? turn < Math.PI + STRAIGHT : turn < STRAIGHT;
  const position = crossesSlab || isBroken || turn < Math.PI - STRAIGHT ? 'corner' : 'edge';
  return {
    position,
    reentrant: position === 'edge' && turn > Math.PI + STRAIGHT,
    crossesSlab,
    landings,
    edgeShare: edgeShareOf(line),
  };
}
