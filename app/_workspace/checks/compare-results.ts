import type { SupportResult } from '@punchline/core';

export type Outcome = Pick<SupportResult, 'slab' | 'id' | 'status' | 'utilisation'>;

export interface Pair {
  readonly server?: Outcome;
  readonly browser?: Outcome;
  readonly agrees: boolean;
}

/** JavaScript engines may differ in the last digits of a power or a sine. */
const ENGINE_NOISE = 1e-9;

function agree(a: Outcome | undefined, b: Outcome | undefined): boolean {
  if (!a || !b || a.status !== b.status) return false;
  if (a.utilisation === null || b.utilisation === null) return a.utilisation === b.utilisation;
  return Math.abs(a.utilisation - b.utilisation) <= ENGINE_NOISE;
}

/** Pairs two lists of results by slab and label. Those that differ come first. */
export function compareResults(server: readonly Outcome[], browser: readonly Outcome[]): Pair[] {
  const byKey = (outcomes: readonly Outcome[]): Map<string, Outcome> =>
    new Map(outcomes.map((outcome) => [JSON.stringify([outcome.slab, outcome.id]), outcome]));
  const [theirs, ours] = [byKey(server), byKey(browser)];
  return [...new Set([...theirs.keys(), ...ours.keys()])]
    .map((key) => ({
      server: theirs.get(key),
      browser: ours.get(key),
      agrees: agree(theirs.get(key), ours.get(key)),
    }))
    .sort((a, b) => Number(a.agrees) - Number(b.agrees));
}
