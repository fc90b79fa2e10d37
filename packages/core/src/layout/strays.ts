import { distance, distanceToBody, nearestStation } from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import { message } from '../messages/message';
import type { Perimeters } from '../site/perimeters';
import type { Layout, LayoutElement } from './layout';

const TOLERANCE: Millimetres = 1;

/**
 * Rails follow the control perimeter, which may run on to an edge where an inner row's own line is still closed.
 * A stud on that run is further from the support than its row, so it does not count as that row's steel.
 */
export function withoutStrays(perimeters: Perimeters, layout: Layout): Layout {
  const isStray = (stud: LayoutElement): boolean => {
    if (distanceToBody(perimeters.area.body, stud) <= stud.distance + TOLERANCE) return false;
    const line = perimeters.rowLine(stud.distance);
    return line.length === 0 || distance(nearestStation(line, stud).at, stud) > TOLERANCE;
  };
  const strays = new Set(layout.elements.filter(isStray));
  if (strays.size === 0) return layout;
  const rows = layout.rows.map((row) => {
    const elements = row.elements.map((stud) => (strays.has(stud) ? { ...stud, counts: false } : stud));
    return { ...row, elements, counted: elements.filter(({ counts }) => counts).length };
  });
  return {
    ...layout,
    rows,
    elements: rows.flatMap(({ elements }) => elements),
    notices: [message('notice.strayStuds')],
  };
}
