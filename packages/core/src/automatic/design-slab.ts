import { SlabChecker } from '../check/slab-checker';
import type { Slab, Support } from '../design/schema';
import { message } from '../messages/message';
import type { Reinforcement } from '../systems/schema';
import { designSupport } from './design-support';
import type { DesignOptions } from './options';
import { hasSiteData } from './site-data';
import type { Proposal } from './task';

export interface SlabDesignSettings {
  readonly remedies?: boolean;
  /** Called after each support. */
  readonly onProgress?: () => void;
}

/** The support with another reinforcement, or with none. It leaves its type, whose layout it no longer has. */
export function reinforced(support: Support, reinforcement: Reinforcement | undefined): Support {
  const changed = { ...support, reinforcement };
  delete changed.type;
  if (!reinforcement) delete changed.reinforcement;
  return changed;
}

/** The support as a proposal would leave it. */
export function withProposal(support: Support, proposal: Proposal | undefined): Support {
  if (proposal?.outcome === 'designed') return reinforced(support, proposal.reinforcement);
  return proposal?.outcome === 'not-needed' ? reinforced(support, undefined) : support;
}

/** A proposal for each of the supports named, by its id. What is proposed passes among its neighbours too. */
export function designSlab(
  slab: Slab,
  ids: Iterable<string>,
  options: DesignOptions,
  { remedies, onProgress }: SlabDesignSettings = {},
): Map<string, Proposal> {
  const wanted = new Set(ids);
  const supports = slab.supports ?? [];
  const proposals = new Map<string, Proposal>();
  for (const support of supports.filter(({ id }) => wanted.has(id))) {
    const built = hasSiteData(support.reinforcement);
    proposals.set(
      support.id,
      built
        ? { outcome: 'out-of-scope', reason: message('automatic.reason.built') }
        : designSupport(slab, support, options, { remedies }),
    );
    onProgress?.();
  }
  // Withdrawing a proposal brings back the old layout, which may in turn be in another's way.
  const checker = new SlabChecker();
  let current = supports.map((support) => withProposal(support, proposals.get(support.id)));
  for (let settled = false; !settled;) {
    settled = true;
    const results = checker.check({ ...slab, supports: current });
    current = current.map((support, index) => {
      const [violation] = results[index]?.violations ?? [];
      const outcome = proposals.get(support.id)?.outcome;
      if (!violation || (outcome !== 'designed' && outcome !== 'not-needed')) return support;
      proposals.set(support.id, { outcome: 'out-of-scope', reason: violation.message });
      settled = false;
      return supports[index] ?? support;
    });
  }
  return proposals;
}
