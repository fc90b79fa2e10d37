import {
  type Arc,
  curveLength,
  nearestFraction,
  normalOn,
  pointOn,
  type Segment,
  segment,
  segmentCrossings,
  segmentsCross,
} from './curve';
import type { Path } from './path';
import {
  advance,
  angleOf,
  cross,
  cyclic,
  distance,
  dot,
  FULL_TURN,
  type Point,
  subtract,
  TOLERANCE,
  wrap,
} from './point';
import { contains, type Polygon } from './polygon';
import type { NearEdge } from './surroundings';

/** A place where a line around a body can stop at the outline, or start from it. */
export interface Terminal {
  readonly role: 'start' | 'end';
  /** Where on the closed loop the line joins or leaves it. */
  readonly along: number;
  /** The straight run between loop and outline, if the loop does not cross the outline there. */
  readonly leg: Path;
  /** Where on the outline: the index of an edge, plus the fraction of it. */
  readonly foot: number;
}

const ROLES = ['start', 'end'] as const;
const ANGLE_SLACK = 1e-9;

interface Touch {
  readonly at: Point;
  readonly along: number;
}

/** The first place on the loop's arcs that has the normal angle which `angleFor` asks of that arc. */
function touchOn(loop: Path, angleFor: (arc: Arc) => number): Touch | undefined {
  let before = 0;
  for (const curve of loop) {
    if (curve.kind === 'arc') {
      const turned = wrap(angleFor(curve) - curve.start + ANGLE_SLACK, FULL_TURN) - ANGLE_SLACK;
      if (turned <= curve.sweep + ANGLE_SLACK) {
        return { at: pointOn(curve, turned / curve.sweep), along: before + turned * curve.radius };
      }
    }
    before += curveLength(curve);
  }
  return undefined;
}

function withLeg(role: Terminal['role'], touch: Touch, to: Point, foot: number): Terminal {
  const leg = role === 'end' ? segment(touch.at, to) : segment(to, touch.at);
  return { role, along: touch.along, leg: curveLength(leg) > TOLERANCE ? [leg] : [], foot };
}

function crossings(loop: Path, { edge, index }: NearEdge): Terminal[] {
  const terminals: Terminal[] = [];
  let before = 0;
  for (const curve of loop) {
    for (const fraction of segmentCrossings(curve, edge)) {
      terminals.push({
        role: cross(normalOn(curve, fraction), normalOn(edge, 0)) > 0 ? 'end' : 'start',
        along: before + fraction * curveLength(curve),
        leg: [],
        foot: index + nearestFraction(edge, pointOn(curve, fraction)),
      });
    }
    before += curveLength(curve);
  }
  return terminals;
}

function atRightAngles(loop: Path, { edge, index }: NearEdge): Terminal[] {
  const outwards = normalOn(edge, 0);
  return ROLES.flatMap((role) => {
    const touch = touchOn(loop, () => angleOf(outwards) + (role === 'end' ? -Math.PI / 2 : Math.PI / 2));
    if (!touch) return [];
    const length = dot(subtract(edge.from, touch.at), outwards);
    const foot = advance(touch.at, outwards, length);
    const fraction = nearestFraction(edge, foot);
    const onEdge = distance(pointOn(edge, fraction), foot) <= 10 * TOLERANCE;
    return length > -TOLERANCE && onEdge ? [withLeg(role, touch, foot, index + fraction)] : [];
  });
}

/** To a corner that juts towards the body, so that neither of its edges can be met at right angles. */
function toCorner(loop: Path, outline: Polygon, { edge, index }: NearEdge): Terminal[] {
  const corner = edge.from;
  return ROLES.flatMap((role) => {
    const touch = touchOn(loop, ({ centre, radius }) => {
      const spread = Math.acos(radius / distance(centre, corner));
      return angleOf(subtract(corner, centre)) + (role === 'end' ? -spread : spread);
    });
    if (!touch) return [];
    const leg = subtract(corner, touch.at);
    const juts = [edge.to, cyclic(outline, index - 1)].every((next) => dot(subtract(next, corner), leg) > 0);
    return juts ? [withLeg(role, touch, corner, index)] : [];
  });
}

/** Every way from a closed convex loop to the given edges of an outline, in the loop's order. */
export function terminalsOf(loop: Path, outline: Polygon, edges: readonly NearEdge[]): Terminal[] {
  const staysInside = ({ leg }: Terminal): boolean =>
    leg.every(
      (run) =>
        contains(outline, pointOn(run, 0.5)) &&
        !edges.some(({ edge }) => segmentsCross(run as Segment, edge)),
    );
  return edges
    .flatMap((near) => [
      ...crossings(loop, near),
      ...atRightAngles(loop, near),
      ...toCorner(loop, outline, near),
    ])
    .filter(staysInside)
    .sort((a, b) => a.along - b.along);
}
