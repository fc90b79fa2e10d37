import { cyclic, dot, reachAlong, rotate, scale, toRadians, turnLeft, widthAlong } from '@punchline/geometry';
import type { Millimetres } from '../../design/fields';
import { type Formula, tex } from '../term';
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

/** m_sd / V_d is 1/8 + e_u / (`widths`·b_s), and at least 1 / `least`. */
const SHARES: Readonly<Record<Course, { widths: 1 | 2; least?: number }>> = {
  interior: { widths: 2 },
  along: { widths: 2, least: 4 },
  across: { widths: 1 },
  skew: { widths: 1, least: 4 },
  corner: { widths: 1, least: 2 },
};

/** m_sd / V_d. */
export function momentShare(course: Course, eccentric?: { e: Formula; width: Formula }): Formula {
  const { widths, least } = SHARES[course];
  const sum = eccentric
    ? {
        value: 1 / 8 + eccentric.e.value / eccentric.width.value / widths,
        formula: tex`\frac{1}{8} + \frac{${eccentric.e.formula}}{${widths > 1 ? tex`${widths} \cdot ` : ''}${eccentric.width.formula}}`,
      }
    : { value: 1 / 8, formula: tex`\frac{1}{8}` };
  return least
    ? {
        value: Math.max(sum.value, 1 / least),
        formula: tex`\max\left(${sum.formula}; \frac{1}{${least}}\right)`,
      }
    : { value: sum.value, formula: tex`\left(${sum.formula}\right)` };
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
