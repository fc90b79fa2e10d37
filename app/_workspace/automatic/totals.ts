import { type CheckedSupport, isMassIncomplete, takeOff, type TakeOff, withProposal } from '@punchline/core';
import type { Proposals } from './jobs';
import type { ChosenPart } from './scope';

export interface Totals extends TakeOff {
  /** The supports that pass. The quantities are theirs alone. */
  readonly entries: readonly CheckedSupport[];
  /** The largest of all, whether it passes or not. */
  readonly utilisation: number | undefined;
  readonly isMassIncomplete: boolean;
}

export function totalsOf(supports: readonly CheckedSupport[]): Totals {
  const entries = supports.filter(({ result }) => result.status === 'pass');
  const takeOffs = entries.map(({ slab, support, result }) => takeOff(slab, support, result));
  const sum = (name: keyof TakeOff): number => takeOffs.reduce((total, each) => total + each[name], 0);
  const utilisations = supports.flatMap(({ result }) => result.utilisation ?? []);
  return {
    entries,
    utilisation: utilisations.length > 0 ? utilisations.reduce((a, b) => Math.max(a, b)) : undefined,
    elements: sum('elements'),
    steelMass: sum('steelMass'),
    drilledMetres: sum('drilledMetres'),
    isMassIncomplete: entries.some(isMassIncomplete),
  };
}

/** The supports for which a system has a solution, as it would leave them. */
export function solvedBy(parts: readonly ChosenPart[], proposals: Proposals): CheckedSupport[] {
  return parts.flatMap(({ slab, chosen }, part) =>
    chosen.flatMap(({ support }) => {
      const proposal = proposals[part]?.get(support.id);
      return proposal && 'result' in proposal
        ? [{ slab, support: withProposal(support, proposal), result: proposal.result }]
        : [];
    }),
  );
}
