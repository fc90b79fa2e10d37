import { Surroundings } from '@punchline/geometry';
import { codeOf } from '../codes/registry';
import type { Support } from '../design/schema';
import { type Message, message } from '../messages/message';
import { isWithinResistance } from '../result/rounding';
import type { SupportResult } from '../result/types';
import { isWorsePosition } from '../site/course';
import { hasMoment } from '../site/eccentricity';
import { isWall } from '../site/shapes';
import { Site } from '../site/site';
import type { ZoneView } from '../zones/zone-view';
import { failsAsBeam } from './pad-as-beam';

// A user's choice or a method's model stands, unless the design's own data contradict it and the pass rests on it.

type Check = (support: Support) => SupportResult;

/** The approximate factors allow for some moment: the interior column's for a tenth more stress. */
const MOMENT_ALLOWANCE = 1.1;

/** A number that the engineer gave is questioned only where the moments call for half as much again. */
const GIVEN_ALLOWANCE = 1.5;
/** In mm. No approximate factor is meant for a reaction this far from a wall's end. */
const WALL_ECCENTRICITY = 1000;

function ignoresColumnMoments({ slab }: ZoneView, support: Support, check: Check): Message | undefined {
  const chosen = support[codeOf(slab.code).momentFactor];
  if (chosen === undefined || chosen === 'refined' || !support.loads.some(hasMoment)) return undefined;
  const refined: Support = { ...support, beta: 'refined', ke: 'refined' };
  const bare = (each: Support): readonly number[] =>
    check({ ...each, reinforcement: undefined }).loadUtilisations;
  const withMoments = bare(refined);
  if (withMoments.every(isWithinResistance)) return undefined;
  const centric = bare({ ...refined, loads: support.loads.map((load) => ({ ...load, Mx: 0, My: 0 })) });
  const given = chosen === 'approximate' ? [] : bare(support);
  const suspects = [...withMoments.keys()].filter(
    (place) =>
      (withMoments[place] ?? 0) >
      Math.max(MOMENT_ALLOWANCE * (centric[place] ?? 0), GIVEN_ALLOWANCE * (given[place] ?? 0)),
  );
  const { loadUtilisations = withMoments } =
    suspects.length > 0 && support.reinforcement ? check(refined) : {};
  const load =
    support.loads[suspects.find((place) => !isWithinResistance(loadUtilisations[place] ?? 0)) ?? -1];
  return load && message('scope.momentsBeyondFactor', { name: load.name });
}

/** A wall has no refined factor. Its moment is tried alone, as that of a load which does not punch. */
function ignoresWallMoments(support: Support, check: Check): Message | undefined {
  const load = support.loads.find((each) => {
    const { V, Mx = 0, My = 0 } = each;
    if (V <= 0 || (1e3 * Math.hypot(Mx, My)) / V <= WALL_ECCENTRICITY) return false;
    return check({ ...support, loads: [each, { ...each, V: 0 }] }).status === 'out-of-scope';
  });
  return load && message('scope.wallMoment', { name: load.name });
}

function actsAsBeam(zone: ZoneView, support: Support, { notices }: SupportResult): Message | undefined {
  const isOblong = notices.some(({ key }) => key === 'notice.oblongPad');
  return isOblong && failsAsBeam(new Site(zone, support)) ? message('scope.padAsBeam') : undefined;
}

/** With the slab going on for less than d, a column is at its edge. EN 1992-1-1:2004, 6.4.2 (5). */
function ignoresEdge(
  zone: ZoneView,
  support: Support,
  { position }: SupportResult,
  check: Check,
): Message | undefined {
  if (!support.position || !position || !isWorsePosition(position, support.position)) return undefined;
  const site = new Site(zone, support);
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
  zone: ZoneView,
  support: Support,
  result: SupportResult,
  check: Check,
): Message | undefined {
  return (
    (isWall(support.shape)
      ? ignoresWallMoments(support, check)
      : ignoresColumnMoments(zone, support, check)) ??
    actsAsBeam(zone, support, result) ??
    ignoresEdge(zone, support, result, check) ??
    understatesMoments(support, result, check)
  );
}
