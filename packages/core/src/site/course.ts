import { type Line, pathTurn, stretchesOf, toRadians } from '@punchline/geometry';
import { COLUMN_POSITIONS, type ColumnPosition } from '../design/schema';

/** What the way of a line says about its support. */
export interface Course {
  readonly position: ColumnPosition;
  /** The line runs to an edge but turns further than at a straight one. */
  readonly reentrant: boolean;
  /** The line crosses the slab from edge to edge, which then acts as a beam. */
  readonly crossesSlab: boolean;
  readonly landings: Line['landings'];
}

/** An edge counts as straight while it bends by less than this. */
export const STRAIGHT = toRadians(10);

export const CLOSED_COURSE: Course = {
  position: 'interior',
  reentrant: false,
  crossesSlab: false,
  landings: [],
};

export const isWorsePosition = (a: ColumnPosition, than: ColumnPosition): boolean =>
  COLUMN_POSITIONS.indexOf(a) > COLUMN_POSITIONS.indexOf(than);

/** Of a line that is not closed. */
export function openCourse({ path, landings }: Line): Course {
  const turn = pathTurn(path);
  const isBroken = stretchesOf(path).length > 1;
  const crossesSlab = isBroken ? turn < Math.PI + STRAIGHT : turn < STRAIGHT;
  const position = crossesSlab || isBroken || turn < Math.PI - STRAIGHT ? 'corner' : 'edge';
  return { position, reentrant: position === 'edge' && turn > Math.PI + STRAIGHT, crossesSlab, landings };
}
