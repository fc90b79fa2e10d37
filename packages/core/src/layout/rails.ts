import {
  advance,
  cyclic,
  dot,
  isMasked,
  lineCrossings,
  nearestStation,
  normalOn,
  outsideMasks,
  type Path,
  type Point,
  pointOn,
  rotate,
  segment,
  shiftPath,
  type Station,
  subtract,
  add,
  toRadians,
  unit,
} from '@punchline/geometry';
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

/** A rail, by where it meets the line through the outermost studs. */
type RailEnd = Pick<Station, 'at' | 'normal'>;

/** The place on the line that lies `degrees` further around the centre, or the nearest to it on an open line. */
function turned(line: Path, end: RailEnd, centre: Point, degrees: number): RailEnd {
  if (degrees === 0) return end;
  const arm = rotate(subtract(end.at, centre), toRadians(degrees));
  for (const curve of line) {
    for (const fraction of lineCrossings(curve, centre, unit(arm))) {
      const at = pointOn(curve, fraction);
      if (dot(subtract(at, centre), arm) > 0) return { at, normal: normalOn(curve, fraction) };
    }
  }
  return nearestStation(line, add(centre, arm));
}

/** Added studs repeat the last spacing. A rail keeps at least one stud. */
function railDistances({ first, spacings }: Rails, extraStuds: number): Millimetres[] {
  const count = spacings.length === 0 ? 0 : Math.max(0, spacings.length + extraStuds);
  const all = Array.from({ length: count }, (_, index) => spacings[index] ?? cyclic(spacings, -1));
  return studDistances({ first, spacings: all });
}

/** A rail's studs up to the first whose head would lack its cover. A single stud is no rail. */
function trimmed({ site }: Perimeters, studs: Point[], diameter: Millimetres): Point[] {
  const least = site.properties.cover + 1.5 * diameter;
  const kept = site.edgeDistances(studs, least).findIndex((distance) => distance < least);
  return kept < 0 ? studs : studs.slice(0, kept < 2 ? 0 : kept);
}

/**
 * Straight rails at right angles to the control perimeter at `control`, so that they follow its course at an
 * edge. They are evenly spaced at their outer ends, where the gaps are widest.
 */
export function placeRails(perimeters: Perimeters, rails: Rails, control: Millimetres): Layout {
  const outermost = cyclic(studDistances(rails), -1);
  const guide = perimeters.rowLine(control);
  const outerLine = shiftPath(guide, outermost - control);
  const free = rails.avoidOpenings ? outsideMasks(outerLine, perimeters.shadowMasks(outermost)) : outerLine;
  const placed = evenStations(free, rails.rails, rails.offset).map((even, index) => {
    const { rotation = 0, extraStuds = 0 } = rails.adjusted?.findLast((rail) => rail.index === index) ?? {};
    const { at, normal } = turned(outerLine, even, perimeters.centre, (rails.rotation ?? 0) + rotation);
    const studs = railDistances(rails, extraStuds).map((distance) =>
      advance(at, normal, distance - outermost),
    );
    return {
      foot: advance(at, normal, -outermost),
      studs: rails.trim ? trimmed(perimeters, studs, rails.diameter) : studs,
    };
  });
  const longest = Math.max(0, ...placed.map(({ studs }) => studs.length));
  if (longest === 0) throw new OutOfScope('scope.rowOffSlab', { distance: outermost });

  let id = 0;
  const rows = railDistances(rails, longest - 1 - rails.spacings.length).map((distance, row): LayoutRow => {
    const line = shiftPath(guide, distance - control);
    const shadows = perimeters.shadowMasks(distance);
    const elements: LayoutElement[] = [];
    placed.forEach(({ studs: { [row]: at } }, index) => {
      if (at)
        elements.push({
          x: at.x,
          y: at.y,
          row,
          index,
          counts: !isMasked(shadows, at),
          id: id++,
          distance,
          moved: 0,
        });
    });
    const counted = elements.filter(({ counts }) => counts).length;
    return { index: row, distance, line, elements, counted, gaps: gapsAlong(line, elements, shadows) };
  });
  return {
    rows,
    elements: rows.flatMap((row) => row.elements),
    lines: placed.flatMap(({ foot, studs }, index) =>
      studs.length > 0 ? [{ kind: 'rail' as const, path: [segment(foot, cyclic(studs, -1))], index }] : [],
    ),
  };
}
