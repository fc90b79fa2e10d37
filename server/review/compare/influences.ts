import {
  type Design,
  type DesignResult,
  remember,
  sameValue,
  type Slab,
  type ZoneOnPlan,
  zonesOf,
} from '@punchline/core';
import { canonicalJson, sha256 } from '../../audit/canonical';
import { partKey, partsOf, resultsByPart } from '../parts';

/** A design with what a core made of it. */
export interface Calculated {
  readonly coreVersion: string;
  readonly design: Design;
  readonly result: DesignResult;
}

export const INFLUENCES = ['input', 'slab', 'openings', 'neighbours', 'core', 'result'] as const;
export type Influence = (typeof INFLUENCES)[number];
type Digests = Readonly<Record<Exclude<Influence, 'core' | 'result'>, string>>;

/** Zones share their objects, such as the slab's facts with their long outline. */
const digests = new WeakMap<object, string>();

const digestOf = (value: object): string => remember(digests, value, () => sha256(canonicalJson(value)));

/** The order of a slab's lists is no change. */
const digestOfAll = (values: readonly object[]): string => sha256(values.map(digestOf).sort().join());

/** A zone's digest, in the parts that a reviewer is told apart. What a zone gains counts as `slab` until it is named. */
function digestsOfZone({ zone, neighbours }: ZoneOnPlan): Digests {
  const { slab, openings, voids, fault, walls, isLoneFooting, ...rest } = zone;
  // The extent follows from all else, and a bare notch from the outline.
  const unnamed = { ...rest, extent: undefined, supports: undefined, joint: undefined };
  return {
    input: digestOfAll('joint' in zone ? [zone.joint] : zone.supports),
    slab: digestOfAll([slab, unnamed]),
    openings: digestOfAll([...openings, ...voids.filter(({ id }) => id !== ''), { fault }]),
    neighbours: digestOfAll([...neighbours, ...walls, { isLoneFooting }]),
  };
}

function digestsOfSlab(slab: Slab): (readonly [string, Digests])[] {
  const keyOf = (kind: string, { id }: { id: string }): string => partKey({ kind, slab: slab.id, id });
  try {
    return zonesOf(slab).flatMap((placed) => {
      const { zone } = placed;
      const keys =
        'joint' in zone ? [keyOf('joint', zone.joint)] : zone.supports.map((each) => keyOf('support', each));
      const own = digestsOfZone(placed);
      return keys.map((key) => [key, own] as const);
    });
  } catch (error) {
    // This core may trip over what an earlier one accepted. Then all of the slab bears on each of its parts.
    console.error(error);
    const whole = digestOf(slab);
    const all = { input: whole, slab: whole, openings: whole, neighbours: whole };
    return partsOf({ slabs: [slab] }).map((part) => [partKey(part), all]);
  }
}

/** A stored result has been through JSON, which writes some numbers otherwise. */
const isSameResult = (a: unknown, b: unknown): boolean =>
  sameValue(a, b) || canonicalJson(a) === canonicalJson(b);

/** The influences of which nothing at all differs between two states of a slab. */
function untouched(before: Slab | undefined, after: Slab): Influence[] {
  const isSame = (list: keyof Slab): boolean => sameValue(before?.[list], after[list]);
  return [
    ...(isSame('openings') ? (['openings'] as const) : []),
    ...(isSame('supports') && isSame('joints') && isSame('walls') ? (['neighbours'] as const) : []),
  ];
}

/** For each support and joint that both have, what differs of all that bears on it. Keyed by `partKey`. */
export function changedInfluences(before: Calculated, after: Calculated): Map<string, Influence[]> {
  const earlier = new Map(before.design.slabs.flatMap(digestsOfSlab));
  const [earlierResults, laterResults] = [resultsByPart(before.result), resultsByPart(after.result)];
  const changes = new Map<string, Influence[]>();
  for (const slab of after.design.slabs) {
    const blameless = untouched(
      before.design.slabs.find(({ id }) => id === slab.id),
      slab,
    );
    for (const [key, now] of digestsOfSlab(slab)) {
      const then = earlier.get(key);
      if (!then) continue;
      // Another input or code moves the zone's extent, so that it gains or loses things which have not changed.
      const isRedrawn = then.input !== now.input || then.slab !== now.slab;
      const differs = (name: Influence): boolean => {
        if (name === 'core') return before.coreVersion !== after.coreVersion;
        // A support that is linked with another from further away shows it here.
        if (name === 'result') return !isSameResult(earlierResults.get(key), laterResults.get(key));
        return then[name] !== now[name] && !(isRedrawn && blameless.includes(name));
      };
      changes.set(key, INFLUENCES.filter(differs));
    }
  }
  return changes;
}
