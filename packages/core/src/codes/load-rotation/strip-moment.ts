import { cyclic, dot, reachAlong, rotate, scale, toRadians, turnLeft, widthAlong } from '@punchline/geometry';
import type { Millimetres } from '../../design/fields';
import type { ControlSection } from './control';
import type { Axis } from './radii';

/** How a strip of reinforcement runs. A `skew` one takes the worse of along and across an edge. */
export type Course = 'interior' | 'along' | 'across' | 'skew' | 'corner';

/** A support strip as one perimeter sees it. */
export interface StripPlace {
  readonly course: Course;
  /** b_sr, where the strip runs across an edge. */
  readonly edgeWidth?: Millimetres;
}

const ALIGNED = Math.cos(toRadians(10));

/** m_sd / V_d, from e_u / b_s. */
export function momentShare(course: Course, eccentricity: number): number {
  switch (course) {
    case 'interior':
      return 1 / 8 + eccentricity / 2;
    case 'along':
      return Math.max(1 / 8 + eccentricity / 2, 1 / 4);
    case 'across':
      return 1 / 8 + eccentricity;
    case 'skew':
      return Math.max(1 / 8 + eccentricity, 1 / 4);
    case 'corner':
      return Math.max(1 / 8 + eccentricity, 1 / 2);
  }
}

function courseOf({ perimeter, perimeters }: ControlSection, axis: Axis): Course {
  const { position, reentrant, landings } = perimeter;
  if (position !== 'edge') return position;
  if (reentrant || landings.length !== 2) return 'skew';
  const { x, y } = rotate(cyclic(landings, 0).heading, perimeters.site.frame.angle);
  const [across, along] = axis === 'X' ? [x, y] : [y, x];
  if (Math.abs(along) >= ALIGNED) return 'along';
  return Math.abs(across) >= ALIGNED ? 'across' : 'skew';
}

/** c_along + 2·(c_across + a) at an edge, and c_x + c_y + a_x + a_y at a corner. */
function edgeWidthOf({
  perimeter: { landings, position },
  perimeters,
}: ControlSection): Millimetres | undefined {
  const { body } = perimeters.area;
  const [first] = landings;
  if (!first) return undefined;
  const [a = 0, b = 0] = landings
    .map(({ at, heading }) =>
      Math.max(widthAlong(body, heading), dot(at, heading) + reachAlong(body, scale(heading, -1))),
    )
    .sort((one, other) => one - other);
  return a + b + (position === 'edge' ? widthAlong(body, turnLeft(first.heading)) : 0);
}

export function stripPlace(section: ControlSection, axis: Axis): StripPlace {
  const course = courseOf(section, axis);
  return {
    course,
    edgeWidth: course === 'interior' || course === 'along' ? undefined : edgeWidthOf(section),
  };
}
