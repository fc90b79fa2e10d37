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
  unit,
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

/** Where the loop's arcs have the normal angle that `angleFor` asks of each: at both ends of a straight side. */
function touchesOn(loop: Path, angleFor: (arc: Arc) => number): Touch[] {
  const touches: Touch[] = [];
  let before = 0;
  for (const curve of loop) {
    if (curve.kind === 'arc') {
      const turned = wrap(angleFor(curve) - curve.start + ANGLE_SLACK, FULL_TURN) - ANGLE_SLACK;
      if (turned <= curve.sweep + ANGLE_SLACK) {
        touches.push({ at: pointOn(curve, turned / curve.sweep), along: before + turned * curve.radius });
      }
    }
    before += curveLength(curve);
  }
  return touches;
}

function withLeg(role: Terminal['role'], touch: Touch, to: Point, foot: number): Terminal {
  const leg = role === 'end' ? segment(touch.at, to) : segment(to, touch.at);
  return { role, along: touch.along, leg: curveLength(leg) > TOLERANCE ? [leg] : [], foot };
}

interface Crossing extends Touch {
  readonly role: Terminal['role'];
  readonly foot: number;
  /** Out of the loop, and out of the outline. */
  readonly normal: Point;
  readonly outwards: Point;
}

function crossingsOf(loop: Path, { edge, index }: NearEdge): Crossing[] {
  const crossings: Crossing[] = [];
  const outwards = normalOn(edge, 0);
  let before = 0;
  for (const curve of loop) {
    for (const fraction of segmentCrossings(curve, edge)) {
      const [at, normal] = [pointOn(curve, fraction), normalOn(curve, fraction)];
      const role = cross(normal, outwards) > 0 ? 'end' : 'start';
      const along = before + fraction * curveLength(curve);
      crossings.push({ role, at, normal, outwards, along, foot: index + nearestFraction(edge, at) });
    }
    before += curveLength(curve);
  }
  return crossings;
}

/** A leg leaves the loop along a tangent, or straight from a crossing where the outline cuts the tangent off. */
interface Departures {
  readonly role: Terminal['role'];
  readonly loop: Path;
  readonly crossings: readonly Crossing[];
}

function cutOff({ role, crossings }: Departures, headingFrom: (at: Point) => Point): Touch[] {
  return crossings.filter((crossing) => {
    const heading = headingFrom(crossing.at);
    const onwards = cross(crossing.normal, heading) * (role === 'end' ? 1 : -1);
    const clear = Math.min(onwards, dot(heading, crossing.normal), -dot(heading, crossing.outwards));
    return crossing.role !== role && clear > TOLERANCE;
  });
}

function atRightAngles(from: Departures, { edge, index }: NearEdge): Terminal[] {
  const outwards = normalOn(edge, 0);
  const angle = angleOf(outwards) + (from.role === 'end' ? -Math.PI / 2 : Math.PI / 2);
  return [...touchesOn(from.loop, () => angle), ...cutOff(from, () => outwards)].flatMap((touch) => {
    const length = dot(subtract(edge.from, touch.at), outwards);
    const foot = advance(touch.at, outwards, length);
    const fraction = nearestFraction(edge, foot);
    const onEdge = distance(pointOn(edge, fraction), foot) <= 10 * TOLERANCE;
    return length > -TOLERANCE && onEdge ? [withLeg(from.role, touch, foot, index + fraction)] : [];
  });
}

/** To a corner that juts towards the body, so that neither of its edges can be met at right angles. */
function toCorner(from: Departures, outline: Polygon, { edge, index }: NearEdge): Terminal[] {
  const corner = edge.from;
  const neighbours = [edge.to, cyclic(outline, index - 1)];
  const alongTangent = touchesOn(from.loop, ({ centre, radius }) => {
    const spread = Math.acos(radius / distance(centre, corner));
    return angleOf(subtract(corner, centre)) + (from.role === 'end' ? -spread : spread);
  });
  return [...alongTangent, ...cutOff(from, (at) => unit(subtract(corner, at)))]
    .filter(({ at }) => neighbours.every((next) => dot(subtract(next, corner), subtract(corner, at)) > 0))
    .map((touch) => withLeg(from.role, touch, corner, index));
}

/** Every way from a closed convex loop to the given edges of an outline, in the loop's order. */
export function terminalsOf(loop: Path, outline: Polygon, edges: readonly NearEdge[]): Terminal[] {
  const crossings = edges.flatMap((near) => crossingsOf(loop, near));
  const staysInside = ({ leg }: Terminal): boolean =>
    leg.every(
      (run) =>
        contains(outline, pointOn(run, 0.5)) &&
        !edges.some(({ edge }) => segmentsCross(run as Segment, edge)),
    );
  const withLegs = ROLES.flatMap((role) => {
    const from = { role, loop, crossings };
    return edges.flatMap((near) => [...atRightAngles(from, near), ...toCorner(from, outline, near)]);
  });
  const withoutLegs = crossings.map(({ role, along, foot }) => ({ role, along, foot, leg: [] }));
  return [...withoutLegs, ...withLegs.filter(staysInside)].sort((a, b) => a.along - b.along);
}
