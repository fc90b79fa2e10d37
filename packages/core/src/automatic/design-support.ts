import { checkSupport } from '../check/check-support';
import type { Slab, Support } from '../design/schema';
import { message } from '../messages/message';
import { systemsFor } from '../systems/registry';
import { brokenRule, obstacleIn } from './obstacles';
import { type DesignOptions, withSiteChoices } from './options';
import { findRemedies } from './remedies';
import { search } from './search';
import { type Proposal, Task } from './task';

function propose(slab: Slab, support: Support, options: DesignOptions): Proposal {
  const task = new Task(slab, support, options);
  const plain = checkSupport(slab, support);
  const [violation] = plain.violations;
  if (plain.status === 'out-of-scope' && violation)
    return { outcome: 'out-of-scope', reason: violation.message };
  if (task.accepts(plain)) return { outcome: 'not-needed', result: plain };
  const { system } = options;
  if (!systemsFor(slab.code).includes(system)) {
    return { outcome: 'out-of-scope', reason: message('scope.systemNotValid', { system, code: slab.code }) };
  }
  // No shear reinforcement mends a rule that the bare slab breaks, such as too little top steel.
  const unmet = plain.rules.find(({ holds }) => !holds);
  if (unmet) return { outcome: 'impossible', reason: brokenRule(unmet), remedies: [] };
  const found = search(slab, support, options, plain);
  if (!('system' in found)) return { outcome: 'impossible', reason: found, remedies: [] };
  const result = checkSupport(slab, { ...support, reinforcement: found });
  if (task.accepts(result)) return { outcome: 'designed', reinforcement: found, result };
  const [doubt] = result.status === 'out-of-scope' ? result.violations : [];
  if (doubt) return { outcome: 'out-of-scope', reason: doubt.message };
  return {
    outcome: 'impossible',
    reason: obstacleIn(result, task) ?? message('automatic.reason.noLayout'),
    remedies: [],
  };
}

/**
 * The passing layout with the fewest elements, then the least steel, for a support as if it stood alone and had
 * no reinforcement yet. `designSlab` adds what its neighbours do to it.
 */
export function designSupport(
  slab: Slab,
  support: Support,
  options: DesignOptions,
  { remedies = true } = {},
): Proposal {
  const chosen = withSiteChoices(options, support.reinforcement);
  const bare = { ...support, reinforcement: undefined };
  const proposal = propose(slab, bare, chosen);
  if (proposal.outcome !== 'impossible' || !remedies) return proposal;
  const works = (changed: Support): boolean =>
    ['designed', 'not-needed'].includes(propose(slab, changed, chosen).outcome);
  return { ...proposal, remedies: findRemedies(slab, bare, works) };
}
