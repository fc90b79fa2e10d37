import type { Layout, Measure } from '../../layout/layout';
import { message, OutOfScope } from '../../messages/message';
import { type Grounds, ruleCheck } from '../../result/checks';
import type { RuleCheck, Unit } from '../../result/types';
import type { ControlZone } from './control';

export function requireDeepEnough({ site: { d }, parameters }: ControlZone): void {
  const least = parameters.detailing.leastDepth;
  if (d < least) throw new OutOfScope('rotation.scope.shallow', { d, least });
}

/** A layout rule titled `rotation.rule.<rule>`. */
export function limitRule(
  rule: string,
  measured: number | readonly Measure[],
  limit: 'min' | 'max',
  allowed: number,
  source: Grounds,
  unit: Unit = 'mm',
): RuleCheck[] {
  return ruleCheck(
    { rule, title: message(`rotation.rule.${rule}`), limit, allowed, unit, ...source },
    measured,
  );
}

/** A value that all of a layout's elements share. */
export const ofAll = (value: number, { elements }: Layout): Measure[] => [
  { value, elements: elements.map(({ id }) => id) },
];

export function studsPerRail({ elements }: Layout): Measure[] {
  const rails = new Map<number, number[]>();
  for (const { index, id } of elements) rails.set(index, [...(rails.get(index) ?? []), id]);
  return [...rails.values()].map((ids) => ({ value: ids.length, elements: ids }));
}
