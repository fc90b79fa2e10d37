import { type CheckedSupport, takeOff, type TakeOff, withProposal } from '@punchline/core';
import type { Proposals } from './jobs';
import type { ChosenPart } from './scope';

export interface Totals extends TakeOff {
  /** The supports that pass. The other figures are theirs alone. */
  readonly entries: readonly CheckedSupport[];
  readonly utilisation: number | undefined;
  readonly hasHeads: boolean;
}

export function totalsOf(supports: readonly CheckedSupport[]): Totals {
  const entries = supports.filter(({ result }) => result.status === 'pass');
  const takeOffs = entries.map(({ slab, support, result }) => takeOff(slab, support, result));
  const sum = (name: keyof TakeOff): number => takeOffs.reduce((total, each) => total + each[name], 0);
  return {
    entries,
    utilisation:
      entries.length > 0
        ? entries.reduce((most, { result }) => Math.max(most, result.utilisation ?? 0), 0)
        : undefined,
    elements: sum('elements'),
    steelMass: sum('steelMass'),
    drilledMetres: sum('drilledMetres'),
    hasHeads: entries.some(
      ({ support: { reinforcement } }) => reinforcement?.system === 'dura' && reinforcement.head,
    ),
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
