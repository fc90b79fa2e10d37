import { advance, cyclic, isMasked, outsideMasks, segment, shiftPath } from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import { OutOfScope } from '../messages/message';
import type { Perimeters } from '../site/perimeters';
import type { Layout, LayoutElement, LayoutRow } from './layout';
import type { Rails } from './schema';
import { evenStations, gapsAlong } from './stations';

/** Of each stud on a rail, from the support's face. */
export function studDistances({ first, spacings }: Pick<Rails, 'first' | 'spacings'>): Millimetres[] {
  let reached = 0;
  return [first, ...spacings].map((spacing) => (reached += spacing));
}

/**
 * Straight rails at right angles to the control perimeter at `control`, so that they follow its course at an
 * edge. They are evenly spaced at their outer ends, where the gaps are widest.
 */
export function placeRails(perimeters: Perimeters, rails: Rails, control: Millimetres): Layout {
  const distances = studDistances(rails);
  const outermost = cyclic(distances, -1);
  const guide = perimeters.rowLine(control);
  const outerLine = shiftPath(guide, outermost - control);
  const free = rails.avoidOpenings ? outsideMasks(outerLine, perimeters.shadowMasks(outermost)) : outerLine;
  const ends = evenStations(free, rails.rails, rails.offset);
  if (ends.length === 0) throw new OutOfScope('scope.rowOffSlab', { distance: outermost });

  const rows = distances.map((distance, row): LayoutRow => {
    const line = shiftPath(guide, distance - control);
    const shadows = perimeters.shadowMasks(distance);
    const elements = ends.map((end, index): LayoutElement => {
      const at = advance(end.at, end.normal, distance - outermost);
      return {
        ...at,
        row,
        index,
        counts: !isMasked(shadows, at),
        id: row * ends.length + index,
        distance,
        moved: 0,
      };
    });
    const counted = elements.filter(({ counts }) => counts).length;
    return { index: row, distance, line, elements, counted, gaps: gapsAlong(line, elements, shadows) };
  });
  return {
    rows,
    elements: rows.flatMap((row) => row.elements),
    lines: ends.map(({ at, normal }, index) => ({
      kind: 'rail',
      path: [segment(advance(at, normal, -outermost), at)],
      index,
    })),
  };
}
