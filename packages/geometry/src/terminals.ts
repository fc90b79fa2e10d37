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
  toRadians,
  turnLeft,
  turnRight,
  unit,
  wrap,
} from './point';
import type { NearEdge, Surroundings } from './surroundings';

/** Where a line meets the outline or a hole. */
export interface Landing {
  readonly at: Point;
  /** The unit direction in which the line arrives there, away from the body. */
  readonly heading: Point;
  readonly near: NearEdge;
  /** It meets the edge at about a right angle, rather than at a slant or at a corner that juts out. */
  readonly square: boolean;
}

/** A place where a line around a body can stop at the outline, or start from it. */
export interface Terminal extends Landing {
  readonly role: 'start' | 'end';
  /** Where on the closed loop the line joins or leaves it. */
  readonly along: number;
  /** The straight run between loop and outline, if the loop does not cross the outline there. */
  readonly leg: Path;
  /** Where on the ring: the index of an edge, plus the fraction of it. */
  readonly foot: number;
}

const ROLES = ['start', 'end'] as const;
const ANGLE_SLACK = 1e-9;
/** A curved edge is drawn in straight pieces, so a right angle has this much play. */
const SQUARE = Math.cos(toRadians(25));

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

function terminal(role: Terminal['role'], touch: Touch, landing: Landing, foot: number): Terminal {
  const { at, heading, near, square } = landing;
  const leg = role === 'end' ? segment(touch.at, at) : segment(at, touch.at);
  const { along } = touch;
  return { role, along, leg: curveLength(leg) > TOLERANCE ? [leg] : [], foot, at, heading, near, square };
}

interface Crossing extends Touch {
  readonly role: Terminal['role'];
  readonly foot: number;
  /** Out of the loop, and out of the outline. */
  readonly normal: Point;
  readonly outwards: Point;
  readonly near: NearEdge;
}

function crossingsOf(loop: Path, near: NearEdge): Crossing[] {
  const { edge, index } = near;
  const crossings: Crossing[] = [];
  const outwards = normalOn(edge, 0);
  let before = 0;
  for (const curve of loop) {
    for (const fraction of segmentCrossings(curve, edge)) {
      const [at, normal] = [pointOn(curve, fraction), normalOn(curve, fraction)];
      const role = cross(normal, outwards) > 0 ? 'end' : 'start';
      const along = before + fraction * curveLength(curve);
      crossings.push({ role, at, normal, outwards, near, along, foot: index + nearestFraction(edge, at) });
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

function atCrossing(crossing: Crossing): Terminal {
  const { role, at, normal, outwards, near, foot } = crossing;
  const heading = role === 'end' ? turnLeft(normal) : turnRight(normal);
  return terminal(role, crossing, { at, heading, near, square: dot(heading, outwards) >= SQUARE }, foot);
}

function atRightAngles(from: Departures, near: NearEdge): Terminal[] {
  const { edge, index } = near;
  const outwards = normalOn(edge, 0);
  const angle = angleOf(outwards) + (from.role === 'end' ? -Math.PI / 2 : Math.PI / 2);
  return [...touchesOn(from.loop, () => angle), ...cutOff(from, () => outwards)].flatMap((touch) => {
    const length = dot(subtract(edge.from, touch.at), outwards);
    const foot = advance(touch.at, outwards, length);
    const fraction = nearestFraction(edge, foot);
    const onEdge = distance(pointOn(edge, fraction), foot) <= 10 * TOLERANCE;
    const landing = { at: foot, heading: outwards, near, square: true };
    return length > -TOLERANCE && onEdge ? [terminal(from.role, touch, landing, index + fraction)] : [];
  });
}

/** To a corner that juts towards the body, so that neither of its edges can be met at right angles. */
function toCorner(from: Departures, near: NearEdge): Terminal[] {
  const { edge, ring, index } = near;
  const [corner, previous] = [edge.from, cyclic(ring, index - 1)];
  const neighbours = [edge.to, previous];
  const alongTangent = touchesOn(from.loop, ({ centre, radius }) => {
    const spread = Math.acos(radius / distance(centre, corner));
    return angleOf(subtract(corner, centre)) + (from.role === 'end' ? -spread : spread);
  });
  return [...alongTangent, ...cutOff(from, (at) => unit(subtract(corner, at)))]
    .filter(({ at }) => neighbours.every((next) => dot(subtract(next, corner), subtract(corner, at)) > 0))
    .map((touch) => {
      const heading = unit(subtract(corner, touch.at));
      const square = [edge, segment(previous, corner)].every(
        (side) => dot(heading, normalOn(side, 0)) >= SQUARE,
      );
      return terminal(from.role, touch, { at: corner, heading, near, square }, index);
    });
}

/** Every way from a closed convex loop to the given edges, in the loop's order. */
export function terminalsOf(loop: Path, around: Surroundings, edges: readonly NearEdge[]): Terminal[] {
  const crossings = edges.flatMap((near) => crossingsOf(loop, near));
  const staysInside = ({ leg }: Terminal): boolean =>
    leg.every(
      (run) =>
        around.holds(pointOn(run, 0.5)) && !edges.some(({ edge }) => segmentsCross(run as Segment, edge)),
    );
  const withLegs = ROLES.flatMap((role) => {
    const from = { role, loop, crossings };
    return edges.flatMap((near) => [...atRightAngles(from, near), ...toCorner(from, near)]);
  });
  return [...crossings.map(atCrossing), ...withLegs.filter(staysInside)].sort((a, b) => a.along - b.along);
}
