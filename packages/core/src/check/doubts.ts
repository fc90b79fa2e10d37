import { Surroundings } from '@punchline/geometry';
import type { Slab, Support } from '../design/schema';
import { type Message, message } from '../messages/message';
import { isWithinResistance } from '../result/rounding';
import type { SupportResult } from '../result/types';
import { isWorsePosition } from '../site/course';
import { hasMoment } from '../site/eccentricity';
import { isWall } from '../site/shapes';
import { Site } from '../site/site';

// A user's choice stands, unless the design's own data contradict it and the pass rests on it.

type Check = (support: Support) => SupportResult;

/** The approximate factors allow for some moment: the interior column's for a tenth more stress. */
const MOMENT_ALLOWANCE = 1.1;

function ignoresMoments(support: Support, { notices }: SupportResult, check: Check): Message | undefined {
  const isApproximate = notices.some(
    ({ key }) => key === 'notice.approximateBeta' || key === 'rotation.notice.approximateKe',
  );
  const isChosen = support.beta === 'approximate' || support.ke === 'approximate';
  if (!isApproximate || !isChosen || isWall(support.shape) || !support.loads.some(hasMoment))
    return undefined;
  const refined: Support = { ...support, beta: 'refined', ke: 'refined' };
  const { loadUtilisations } = check(refined);
  if (loadUtilisations.every(isWithinResistance)) return undefined;
  const centric = check({ ...refined, loads: support.loads.map((load) => ({ ...load, Mx: 0, My: 0 })) });
  const load = support.loads.find((_, place) => {
    const utilisation = loadUtilisations[place] ?? 0;
    return (
      !isWithinResistance(utilisation) &&
      utilisation > MOMENT_ALLOWANCE * (centric.loadUtilisations[place] ?? 0)
    );
  });
  return load && message('scope.momentsBeyondApproximate', { name: load.name });
}

/** With the slab going on for less than d, a column is at its edge. EN 1992-1-1:2004, 6.4.2 (5). */
function ignoresEdge(
  slab: Slab,
  support: Support,
  { position }: SupportResult,
  check: Check,
): Message | undefined {
  if (!support.position || !position || !isWorsePosition(position, support.position)) return undefined;
  const site = new Site(slab, support);
  const { body } = site.footprint;
  const isAtEdge =
    new Surroundings(body, site.outline).leastGap < site.d || site.openingsWithin(body, site.d).length > 0;
  if (!isAtEdge || check({ ...support, position: undefined }).status === 'pass') return undefined;
  return message('scope.positionContradicted', { position });
}

/** Half of the V/8 that equilibrium asks of an interior column's strips. */
function understatesMoments(support: Support, { notices }: SupportResult, check: Check): Message | undefined {
  if (isWall(support.shape) || !notices.some(({ key }) => key === 'rotation.notice.lowMoments'))
    return undefined;
  const loads = support.loads.map((load) => {
    const { V, mSdX = 0, mSdY = 0 } = load;
    const factor = V / 16 / Math.max(mSdX, mSdY);
    return factor > 1 && factor < Infinity ? { ...load, mSdX: factor * mSdX, mSdY: factor * mSdY } : load;
  });
  return check({ ...support, loads }).status === 'pass' ? undefined : message('rotation.scope.lowMoments');
}

/** Why a result that passes cannot stand. */
export function doubtAbout(
  slab: Slab,
  support: Support,
  result: SupportResult,
  check: Check,
): Message | undefined {
  return (
    ignoresMoments(support, result, check) ??
    ignoresEdge(slab, support, result, check) ??
    understatesMoments(support, result, check)
  );
}
