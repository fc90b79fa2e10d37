import type { Measure } from '../layout/layout';
import { type Message, message } from '../messages/message';
import type { Mend, ResistanceCheck, RuleCheck, Source, Unit } from './types';

/** A utilisation is reported up to this, so that a missing resistance still gives a number. */
const LARGEST_UTILISATION = 999;
/** In the rule's unit. Absorbs floating-point noise only. */
const RULE_SLACK = 1e-6;

/** Where a check or a rule comes from, and how it is mended. */
export interface Grounds extends Source {
  readonly mendedBy?: Mend;
}

interface Definition extends Grounds {
  readonly rule: string;
  /** Defaults to the message `rule.<rule>` or `check.<rule>`. */
  readonly title?: Message;
}

export interface RuleDefinition extends Definition {
  readonly limit: 'min' | 'max';
  readonly allowed: number;
  /** Defaults to mm. */
  readonly unit?: Unit;
}

/** Judges measured values against a limit. Gives no check where there is nothing to measure. */
export function ruleCheck(definition: RuleDefinition, measured: number | readonly Measure[]): RuleCheck[] {
  const {
    rule,
    limit,
    allowed,
    unit = 'mm',
    title = message(`rule.${rule}`),
    clause,
    basis,
    mendedBy,
  } = definition;
  const measures = typeof measured === 'number' ? [{ value: measured, elements: [] }] : measured;
  if (measures.length === 0) return [];
  const sign = limit === 'max' ? 1 : -1;
  const actual = sign * measures.reduce((worst, { value }) => Math.max(worst, sign * value), -Infinity);
  // Written so that NaN breaks the rule.
  const breaking = measures.filter(({ value }) => !(sign * (value - allowed) <= RULE_SLACK));
  const elements = [...new Set(breaking.flatMap((measure) => measure.elements))].sort((a, b) => a - b);
  return [
    {
      rule,
      title,
      actual,
      limit,
      allowed,
      unit,
      holds: breaking.length === 0,
      elements,
      clause,
      basis,
      mendedBy,
    },
  ];
}

export function resistanceCheck(
  definition: Definition & Pick<ResistanceCheck, 'unit' | 'elements'>,
  [actionSymbol, action]: readonly [symbol: string, value: number],
  [resistanceSymbol, resistance]: readonly [symbol: string, value: number],
): ResistanceCheck {
  const ratio = action <= 0 && resistance >= 0 ? 0 : action / Math.max(resistance, 0);
  // Field by field: spreading definitions of many shapes made this the slowest line of a check.
  const { rule, title = message(`check.${rule}`), unit, elements, clause, basis, mendedBy } = definition;
  return {
    rule,
    title,
    unit,
    elements,
    clause,
    basis,
    mendedBy,
    action: { symbol: actionSymbol, value: action },
    resistance: { symbol: resistanceSymbol, value: resistance },
    utilisation: Math.min(ratio, LARGEST_UTILISATION),
  };
}

export function largestUtilisation(checks: readonly ResistanceCheck[]): number {
  return checks.reduce((most, { utilisation }) => Math.max(most, utilisation), 0);
}
