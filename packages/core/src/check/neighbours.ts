import {
  type Body,
  bodyDistance,
  type Box,
  boxAround,
  centreOf,
  convexHull,
  cyclic,
  distanceToBody,
  flatten,
  loopAround,
  pathLength,
  segment,
  segmentsCross,
  shortestLineAround,
  type Surroundings,
  type Toll,
  wrap,
} from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import type { Support } from '../design/schema';
import { message, OutOfScope } from '../messages/message';
import type { SupportResult } from '../result/types';
import { scopeViolation } from '../result/verdict';
import { Ground } from '../site/ground';
import { bodyOf, frameOf, isWall } from '../site/shapes';
import { Site } from '../site/site';
import type { ZoneView } from '../zones/zone-view';
import { checkReadings } from './check-support';

/** The part of the plan that a support's check counts on. */
export interface Claim {
  /** Its zone, which also takes in whatever is looked at to tell whether it is linked with another. */
  readonly view: ZoneView;
  readonly support: Support;
  readonly result: SupportResult;
  readonly body: Body;
  readonly box: Box;
  /** With the outer rows that it can do without ignored. Worked out when a neighbour is in the way. */
  leastReach?: Millimetres;
}

/** No two supports have a common line shorter than their own from further apart than half of these together. */
const halfLoop = (body: Body, control: Millimetres): Millimetres => pathLength(loopAround(body, control)) / 2;

export function claimOf(view: ZoneView, support: Support, result: SupportResult): Claim {
  const own = bodyOf(support.shape);
  const frame = frameOf(support);
  const body = result.loadedArea ?? { ...own, corners: own.corners.map((corner) => frame.toGlobal(corner)) };
  const margin = Math.max(result.reach, halfLoop(body, result.control ?? 0));
  return {
    view,
    support,
    result,
    body,
    box: boxAround(body.corners, body.radius + margin),
    leastReach: undefined,
  };
}

function runsInto(claim: Claim, other: Claim): boolean {
  return claim.result.lines
    .filter(({ kind }) => kind === 'control' || kind === 'outer')
    .flatMap(({ path }) => path.flatMap((curve) => flatten([curve])))
    .some((at) => distanceToBody(other.body, at) < other.result.reach - 1e-3);
}

function leastReachOf(claim: Claim): Millimetres {
  const { view, support, result } = claim;
  if (!support.reinforcement || result.utilisation === null) return result.reach;
  return (claim.leastReach ??= checkReadings(1, view, support, { leastReach: true }).reach);
}

function perimetersOverlap(a: Claim, b: Claim, gap: Millimetres): boolean {
  if (gap >= a.result.reach + b.result.reach - 1e-3) return false;
  if (gap > 0 && gap >= leastReachOf(a) + leastReachOf(b) - 1e-3) return false;
  // A wall has no perimeter on its far side: the two ends of one wall do not get in each other's way.
  if (gap > 0 && isWall(a.support.shape) && isWall(b.support.shape)) return runsInto(a, b) || runsInto(b, a);
  return true;
}

/** Whether `other` lies where this wall goes on. */
function liesBehind({ support }: Claim, other: Claim): boolean {
  if (!isWall(support.shape)) return false;
  const { x, y } = frameOf(support).toLocal(centreOf(other.body));
  return x < 0 && (support.shape.type === 'wall-end' || y < 0);
}

/** A long hull has a long loop, which would let its line cut off a whole wing of the floor. */
function aroundNearCorners(body: Body, reach: Millimetres): Toll {
  return ({ near: { ring, index } }, start) => {
    const count = wrap(start.near.index - index, ring.length);
    const corners = Array.from({ length: count }, (_, step) => cyclic(ring, index + 1 + step));
    return count < 2 || corners.every((corner) => distanceToBody(body, corner) <= reach) ? 0 : Infinity;
  };
}

function siteOf({ view, support }: Claim): Site | undefined {
  try {
    return new Site(view, support);
  } catch (error) {
    if (error instanceof OutOfScope) return undefined;
    throw error;
  }
}

/** Among the edges that `site` knows of, those of wide openings included. */
function isCommonLineShorter(site: Site, bodies: readonly Body[], distance: Millimetres): boolean {
  const own = bodies.map((body) => ({
    ...body,
    corners: body.corners.map((corner) => site.frame.toLocal(corner)),
  }));
  const hull = {
    corners: convexHull(own.flatMap((body) => flatten(loopAround(body, 0), Math.PI / 16))),
    radius: 0,
  };
  const between = segment(centreOf(cyclic(own, 0)), centreOf(cyclic(own, 1)));
  const surroundingsOf = (body: Body): Surroundings => new Ground(site, body).at(distance, [], 0);
  // Across a gap in the slab the edges do not shorten the common line.
  const isParted = surroundingsOf(hull).edges.some(({ edge }) => segmentsCross(edge, between));
  const near = own.reduce((sum, body) => sum + halfLoop(body, distance) / 2, 0);
  const lineAround = (body: Body): Millimetres =>
    isParted
      ? 2 * halfLoop(body, distance)
      : pathLength(
          shortestLineAround(surroundingsOf(body), distance, [], aroundNearCorners(body, near)).path,
        );
  return lineAround(hull) < own.reduce((sum, body) => sum + lineAround(body), -1e-3);
}

/** Whether the line around both is shorter than their own two, so that they punch through together first. */
function shareShorterLine(a: Claim, b: Claim, gap: Millimetres): boolean {
  const [controlA, controlB] = [a.result.control ?? 0, b.result.control ?? 0];
  const distance = Math.max(controlA, controlB);
  if (distance === 0 || gap >= halfLoop(a.body, controlA) + halfLoop(b.body, controlB)) return false;
  if (liesBehind(a, b) && liesBehind(b, a)) return false;
  // From both, so that the answer does not depend on which one asks.
  return [a, b].some((claim) => {
    const site = siteOf(claim);
    return site !== undefined && isCommonLineShorter(site, [a.body, b.body], distance);
  });
}

/** Whether two supports may punch through together. */
export function areLinked(a: Claim, b: Claim): boolean {
  const gap = bodyDistance(a.body, b.body);
  return perimetersOverlap(a, b, gap) || shareShorterLine(a, b, gap);
}

/** How many neighbours a message names. */
export const NAMED_NEIGHBOURS = 5;

/** Two supports that may punch through together are not checked by checking each. A failure stays one. */
export function withOverlaps(result: SupportResult, neighbours: readonly string[]): SupportResult {
  if (neighbours.length === 0) return result;
  const violation = scopeViolation(message('scope.overlap', { ids: neighbours.join(', ') }));
  const status = result.status === 'fail' ? 'fail' : 'out-of-scope';
  return { ...result, status, violations: [...result.violations, violation] };
}
