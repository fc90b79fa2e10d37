import type { Message } from '../messages/message';
import { isWithinResistance } from './rounding';
import type { ResistanceCheck, RuleCheck, Status, SupportResult, Violation } from './types';

export function violationsOf(checks: readonly ResistanceCheck[], rules: readonly RuleCheck[]): Violation[] {
  const exceeded = checks
    .filter(({ utilisation }) => !isWithinResistance(utilisation))
    .map(({ rule, title, action, resistance, unit, clause, elements = [] }): Violation => ({
      kind: 'resistance',
      rule,
      message: title,
      elements,
      actual: action.value,
      limit: 'max',
      allowed: resistance.value,
      unit,
      clause,
    }));
  const broken = rules
    .filter(({ holds }) => !holds)
    .map(({ rule, title, elements, actual, limit, allowed, unit, clause }): Violation => ({
      kind: 'layout',
      rule,
      message: title,
      elements,
      actual,
      limit,
      allowed,
      unit,
      clause,
    }));
  return [...exceeded, ...broken];
}

export function scopeViolation(reason: Message): Violation {
  return { kind: 'scope', rule: reason.key, message: reason, elements: [] };
}

/** What the results of supports and joints have in common. */
export type Verdict = Pick<
  SupportResult,
  | 'status'
  | 'utilisation'
  | 'values'
  | 'violations'
  | 'notices'
  | 'checks'
  | 'rules'
  | 'loadUtilisations'
  | 'governingLoad'
  | 'trace'
>;

export function noVerdict(reason: Message): Verdict {
  return {
    status: 'out-of-scope',
    utilisation: null,
    values: {},
    violations: [scopeViolation(reason)],
    notices: [],
    checks: [],
    rules: [],
    loadUtilisations: [],
    trace: [],
  };
}

/** Only the absence of every violation is a pass. */
export function statusOf(violations: readonly Violation[]): Status {
  if (violations.length === 0) return 'pass';
  return violations.some(({ kind }) => kind === 'scope') ? 'out-of-scope' : 'fail';
}
