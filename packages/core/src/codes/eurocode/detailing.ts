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
import type { Basis, RuleCheck } from '../../result/types';
import type { Perimeters } from '../../site/perimeters';
import { isLoneFooting } from '../../site/soil';
import type { Annex } from './annexes';
import { leastElementArea } from './formulas';
import { shearSpans } from './geometry';
import { en, hilti } from './sources';
import type { EurocodeSteel } from './steel';

/** The spacing limits of Hilti 2025, Tables 10 and 11, as multiples of d. */
export interface SpacingLimits {
  readonly first: readonly [least: number, most: number];
  /** The second row's least distance from the face. */
  readonly nearestSecond: number;
  /** Between the first two rows, and between further ones. */
  readonly second: number;
  readonly further: number;
}

export const TANGENTIAL = { inside: 1.5, outside: 2 } as const;
/** How far a single element may stand from its place, as a multiple of d. Hilti 2025, 6.3.4. */
export const POSITION_TOLERANCE = 0.2;

/** a_λ/d > 2. What is not known counts as compact, which has the closer spacing. */
function isSlender(perimeters: Perimeters): boolean {
  const { toEdge, toContraflexure } = shearSpans(perimeters);
  const known = toContraflexure < Infinity || isLoneFooting(perimeters.site);
  return known && Math.min(toEdge, toContraflexure) > 2 * perimeters.site.d;
}

export function spacingLimits(perimeters: Perimeters): SpacingLimits {
  if (!perimeters.site.isFoundation)
    return { first: [0.3, 0.5], nearestSecond: 0, second: 0.75, further: 0.75 };
  // The source has no least distances here, but rows at the face would miss the crack.
  return { first: [0.2, 0.3], nearestSecond: 0.5, second: 0.5, further: isSlender(perimeters) ? 0.75 : 0.5 };
}

/** s_r: the largest spacing of the rows. A single row is given the largest that is allowed. */
export function radialSpacing(layout: Layout, d: Millimetres): Millimetres {
  return layout.rows.length < 2 ? 0.75 * d : Math.max(...rowSpacings(layout));
}

function timesDepth(d: Millimetres, table: string, basis?: Basis) {
  return (rule: string, limit: 'min' | 'max', factor: number, measures: readonly Measure[]): RuleCheck[] =>
    ruleCheck(
      {
        rule,
        title: message(`rule.${rule}`, { factor }),
        limit,
        allowed: factor * d,
        ...hilti(table, basis),
      },
      measures,
    );
}

function radialRules(perimeters: Perimeters, { rows }: Layout, steel: EurocodeSteel): RuleCheck[] {
  const { d, isFoundation } = perimeters.site;
  const limits = spacingLimits(perimeters);
  const rule = timesDepth(d, 'Table 11');
  const [s0 = [], secondRow = []] = rows.slice(0, 2).map(faceDistances);
  const spacings = rows.flatMap((row, index) => {
    const next = rows[index + 1];
    return next ? [radialSpacings(row, next)] : [];
  });
  const { leastRowSpacing } = steel;
  const least = leastRowSpacing
    ? ruleCheck(
        { rule: 'srMin', limit: 'min', allowed: leastRowSpacing, ...hilti('Table 10') },
        spacings.flat(),
      )
    : [];
  if (!isFoundation) {
    return [
      ...rule('s0Min', 'min', limits.first[0], s0),
      ...rule('s0Max', 'max', limits.first[1], s0),
      ...rule('srMax', 'max', limits.further, spacings.flat()),
      ...least,
    ];
  }
  const chosen = timesDepth(d, 'Table 11', 'choice');
  return [
    ...ruleCheck({ rule: 'clearOfSupport', limit: 'min', allowed: steel.width / 2, ...BUILDABLE }, s0),
    ...chosen('s0Min', 'min', limits.first[0], s0),
    ...rule('s0Max', 'max', limits.first[1], s0),
    ...chosen('secondRowMin', 'min', limits.nearestSecond, secondRow),
    ...rule('srFirstMax', 'max', limits.second, spacings[0] ?? []),
    ...timesDepth(d, '3.4.1')('secondRowMax', 'max', 0.8, secondRow),
    ...rule('srMax', 'max', limits.further, spacings.slice(1).flat()),
    ...least,
  ];
}

/** What links and studs ask of the slab, wherever they stand. */
export function slabRules(
  { site }: Perimeters,
  { profile, postInstalled }: EurocodeSteel,
  annex: Annex,
): RuleCheck[] {
  if (postInstalled) return [];
  const thickness = {
    rule: 'leastThickness',
    limit: 'min',
    allowed: 200,
    ...en('9.3.2', 'second-hand'),
  } as const;
  const diameter = {
    rule: 'linkDiameter',
    limit: 'max',
    allowed: 0.05 * site.d,
    clause: 'DIN EN 1992-1-1/NA',
    basis: 'second-hand',
  } as const;
  return [
    ...ruleCheck(thickness, site.properties.h),
    ...(annex.german && profile.kind === 'link' ? ruleCheck(diameter, profile.diameter) : []),
  ];
}

/** The rules that hold whatever the load. */
export function detailingRules(perimeters: Perimeters, layout: Layout, steel: EurocodeSteel): RuleCheck[] {
  const { d, properties } = perimeters.site;
  const all = idsOf(...layout.rows);
  const leastArea = leastElementArea(properties.fck, steel.fywd, radialSpacing(layout, d), d);
  const moves = layout.elements.flatMap(({ moved, id }) =>
    moved > 0 ? [{ value: moved, elements: [id] }] : [],
  );
  return [
    ...ruleCheck({ rule: 'rowCount', limit: 'min', allowed: 2, unit: '', ...hilti('3.4.3') }, [
      { value: layout.rows.length, elements: all },
    ]),
    ...radialRules(perimeters, layout, steel),
    ...ruleCheck({ rule: 'leastArea', limit: 'min', allowed: leastArea, unit: 'mm²', ...en('Eq. 9.11') }, [
      { value: steel.area, elements: all },
    ]),
    ...timesDepth(d, '6.3.4')('positionTolerance', 'max', POSITION_TOLERANCE, moves),
    ...steel.rules(layout),
  ];
}

/** A foundation's first two rows carry the load, so they count as inside wherever a_crit lies. */
export function isInsideControl(place: number, distance: Millimetres, control: Millimetres): boolean {
  return place < 2 || distance <= control + 1e-6;
}

/** Studs that are added to single rails make a row only where they keep s_t. Otherwise they are ignored. */
export function withoutSparseRows(layout: Layout, d: Millimetres): Layout {
  const { rows, regularRows = Infinity } = layout;
  const isSparse = ({ distance, gaps }: LayoutRow, place: number): boolean => {
    const limit = TANGENTIAL[isInsideControl(place, distance, 2 * d) ? 'inside' : 'outside'] * d;
    return place >= Math.max(2, regularRows) && gaps.some(({ value }) => value > limit + 1e-6);
  };
  return rows.some(isSparse) ? withoutSparseRows(withoutLastRow(layout), d) : layout;
}

/** s_t, inside and outside the control perimeter at `control` from the face. */
export function tangentialRules({ rows }: Layout, d: Millimetres, control: Millimetres): RuleCheck[] {
  const gaps = (inside: boolean): Measure[] =>
    rows.flatMap((row, place) => (isInsideControl(place, row.distance, control) === inside ? row.gaps : []));
  const rule = timesDepth(d, 'Table 10');
  return [
    ...rule('stInside', 'max', TANGENTIAL.inside, gaps(true)),
    ...rule('stOutside', 'max', TANGENTIAL.outside, gaps(false)),
  ];
}
