import type { Millimetres } from '../../design/fields';
import type { Layout, Measure } from '../../layout/layout';
import { message, OutOfScope } from '../../messages/message';
import { ruleCheck } from '../../result/checks';
import type { RuleCheck, Source, Unit } from '../../result/types';

/** ancoPLUS report, Table 1: up to each d, the largest diameter. */
const LARGEST_DIAMETERS = [
  [180, 14],
  [220, 16],
  [260, 18],
  [340, 20],
  [600, 25],
] as const;
const LEAST_DEPTH: Millimetres = 160;

export function largestDiameter(d: Millimetres): Millimetres {
  return LARGEST_DIAMETERS.find(([depth]) => d <= depth)?.[1] ?? 30;
}

export function requireDeepEnough(d: Millimetres): void {
  if (d < LEAST_DEPTH) throw new OutOfScope('rotation.scope.shallow', { d, least: LEAST_DEPTH });
}

/** The largest s_1 of ordinary links and studs. */
export function largestRadialSpacing(d: Millimetres): Millimetres {
  if (d <= 160) return 0.6 * d;
  if (d <= 180) return 0.66 * d;
  return d <= 340 ? 0.75 * d : 200 + d / 6;
}

/** A layout rule titled `rotation.rule.<rule>`. */
export function limitRule(
  rule: string,
  measured: number | readonly Measure[],
  limit: 'min' | 'max',
  allowed: number,
  source: Source,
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
