import type { Millimetres } from '../../design/fields';
import { BUILDABLE } from '../../layout/cast-in';
import {
  idsOf,
  type Layout,
  type LayoutRow,
  type Measure,
  rowSpacings,
  withoutLastRow,
} from '../../layout/layout';
import { faceDistances, radialSpacings } from '../../layout/measures';
import { message } from '../../messages/message';
import { ruleCheck } from '../../result/checks';
import type { Mend, RuleCheck, Unit } from '../../result/types';
import type { Perimeters } from '../../site/perimeters';
import type { Stated } from '../term';
import type { Annex } from './annex';
import { controlDistance } from './formulas';
import { spacingAt } from './spacing';
import type { EurocodeSteel } from './steel';

// Each `annex` here is as the reinforcement's approval amends it.

/** s_r: the largest spacing of the rows. A single row is given the largest that a slab allows. */
export function radialSpacing(layout: Layout, d: Millimetres, { spacing }: Annex): Millimetres {
  return layout.rows.length < 2 ? spacing.slab.srMax.value * d : Math.max(...rowSpacings(layout));
}

function atLeast(
  rule: string,
  least: Stated | undefined,
  measured: number | readonly Measure[],
  unit?: Unit,
  mendedBy?: Mend,
): RuleCheck[] {
  return least
    ? ruleCheck({ rule, limit: 'min', allowed: least.value, unit, mendedBy, ...least.source }, measured)
    : [];
}

function timesDepth(d: Millimetres, mendedBy?: Mend) {
  return (
    rule: string,
    limit: 'min' | 'max',
    of: Stated | undefined,
    measures: readonly Measure[],
  ): RuleCheck[] => {
    if (!of) return [];
    const title = message(`rule.${rule}`, { factor: of.value });
    return ruleCheck({ rule, title, limit, allowed: of.value * d, mendedBy, ...of.source }, measures);
  };
}

function radialRules(
  perimeters: Perimeters,
  { rows }: Layout,
  steel: EurocodeSteel,
  annex: Annex,
): RuleCheck[] {
  const { d, isFoundation } = perimeters.site;
  const limits = spacingAt(perimeters, annex);
  const [rule, ofPlace] = [timesDepth(d), timesDepth(d, 'move')];
  const [s0 = [], secondRow = []] = rows.slice(0, 2).map(faceDistances);
  const spacings = rows.flatMap((row, index) => {
    const next = rows[index + 1];
    return next ? [radialSpacings(row, next)] : [];
  });
  const clear = isFoundation ? { value: steel.width / 2, source: BUILDABLE } : undefined;
  return [
    ...atLeast('clearOfSupport', clear, s0, 'mm', 'move'),
    ...ofPlace('s0Min', 'min', limits.s0Min, s0),
    ...ofPlace('s0Max', 'max', limits.s0Max, s0),
    ...ofPlace('secondRowMin', 'min', limits.secondRowMin, secondRow),
    ...rule('srFirstMax', 'max', limits.srFirstMax, spacings[0] ?? []),
    ...ofPlace('secondRowMax', 'max', limits.secondRowMax, secondRow),
    ...rule('srMax', 'max', limits.srMax, spacings.slice(limits.srFirstMax ? 1 : 0).flat()),
    ...(steel.leastRowSpacing ? atLeast('srMin', steel.leastRowSpacing, spacings.flat()) : []),
  ];
}

/** What the reinforcement asks of the slab, wherever it stands. */
export function slabRules({ site }: Perimeters, { profile }: EurocodeSteel, annex: Annex): RuleCheck[] {
  const rules = atLeast('leastThickness', annex.leastThickness, site.properties.h);
  const largest = annex.largestLinkDiameter;
  if (!largest || profile.kind !== 'link') return rules;
  const allowed = largest.value * site.d;
  return [
    ...rules,
    ...ruleCheck({ rule: 'linkDiameter', limit: 'max', allowed, ...largest.source }, profile.diameter),
  ];
}

/** The rules that hold whatever the load. */
export function detailingRules(
  perimeters: Perimeters,
  layout: Layout,
  steel: EurocodeSteel,
  annex: Annex,
): RuleCheck[] {
  const { site } = perimeters;
  const all = idsOf(...layout.rows);
  const sr = radialSpacing(layout, site.d, annex);
  const leastArea = annex.leastElementArea(site, steel.fywd(annex.factors), sr);
  const moves = layout.elements.flatMap(({ moved, id }) =>
    moved > 0 ? [{ value: moved, elements: [id] }] : [],
  );
  return [
    ...atLeast('rowCount', annex.leastRows, [{ value: layout.rows.length, elements: all }], '', 'recount'),
    ...radialRules(perimeters, layout, steel, annex),
    ...atLeast('leastArea', leastArea, [{ value: steel.area, elements: all }], 'mm²'),
    ...timesDepth(site.d)('positionTolerance', 'max', annex.positionTolerance, moves),
    ...steel.rules(layout),
  ];
}

/** A foundation's first two rows carry the load, so they count as inside wherever a_crit lies. */
export function isInsideControl(place: number, distance: Millimetres, control: Millimetres): boolean {
  return place < 2 || distance <= control + 1e-6;
}

/** Studs that are added to single rails make a row only where they keep s_t. Otherwise they are ignored. */
export function withoutSparseRows(perimeters: Perimeters, layout: Layout, annex: Annex): Layout {
  const { d } = perimeters.site;
  const { rows, regularRows = Infinity } = layout;
  const { stInside, stOutside } = spacingAt(perimeters, annex);
  const isSparse = ({ distance, gaps }: LayoutRow, place: number): boolean => {
    const limit = (isInsideControl(place, distance, controlDistance(d)) ? stInside : stOutside).value * d;
    return place >= Math.max(2, regularRows) && gaps.some(({ value }) => value > limit + 1e-6);
  };
  return rows.some(isSparse) ? withoutSparseRows(perimeters, withoutLastRow(layout), annex) : layout;
}

/** s_t, inside and outside the control perimeter at `control` from the face. */
export function tangentialRules(
  perimeters: Perimeters,
  { rows }: Layout,
  control: Millimetres,
  annex: Annex,
): RuleCheck[] {
  const gaps = (inside: boolean): Measure[] =>
    rows.flatMap((row, place) => (isInsideControl(place, row.distance, control) === inside ? row.gaps : []));
  const { stInside, stOutside } = spacingAt(perimeters, annex);
  const rule = timesDepth(perimeters.site.d, 'denser');
  return [
    ...rule('stInside', 'max', stInside, gaps(true)),
    ...rule('stOutside', 'max', stOutside, gaps(false)),
  ];
}
