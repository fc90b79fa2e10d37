import { type Body, bodyDistance, type Box, boxAround, distanceToBody, flatten } from '@punchline/geometry';
import type { Support } from '../design/schema';
import { message } from '../messages/message';
import type { SupportResult } from '../result/types';
import { scopeViolation } from '../result/verdict';
import { bodyOf, frameOf, isWall } from '../site/shapes';

/** The part of the plan that a support's check counts on. */
export interface Claim {
  readonly support: Support;
  readonly result: SupportResult;
  readonly body: Body;
  readonly box: Box;
}

export function claimOf(support: Support, result: SupportResult): Claim {
  const own = bodyOf(support.shape);
  const frame = frameOf(support);
  const body = result.loadedArea ?? { ...own, corners: own.corners.map((corner) => frame.toGlobal(corner)) };
  return { support, result, body, box: boxAround(body.corners, body.radius + result.reach) };
}

function runsInto(claim: Claim, other: Claim): boolean {
  return claim.result.lines
    .filter(({ kind }) => kind === 'control' || kind === 'outer')
    .flatMap(({ path }) => path.flatMap((curve) => flatten([curve])))
    .some((at) => distanceToBody(other.body, at) < other.result.reach - 1e-3);
}

/** Whether two supports count on the same concrete, so that they may punch through together. */
export function overlap(a: Claim, b: Claim): boolean {
  const gap = bodyDistance(a.body, b.body);
  if (gap >= a.result.reach + b.result.reach - 1e-3) return false;
  // A wall has no perimeter on its far side: the two ends of one wall do not get in each other's way.
  if (gap > 0 && isWall(a.support.shape) && isWall(b.support.shape)) return runsInto(a, b) || runsInto(b, a);
  return true;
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
