import type { ControlZone } from '../../codes/load-rotation/control';
import { limitRule, ofAll, studsPerRail } from '../../codes/load-rotation/detailing';
import type { Millimetres } from '../../design/fields';
import { headWidth } from '../../layout/bars';
import { ROOM } from '../../layout/cast-in';
import { idsOf, type Layout, type Measure } from '../../layout/layout';
import { closeSpacings, edgeDistances, faceDistances } from '../../layout/measures';
import { OutOfScope } from '../../messages/message';
import type { RuleCheck, Source } from '../../result/types';
import type { Site } from '../../site/site';
import type { Ancoplus } from './schema';
import { ancoplusReport } from './sources';

/** Between studs, in d. Rule 4. */
export const LARGEST_SPACING = 0.75;

/** Lengths are ordered in steps of 5 mm. */
const STEP: Millimetres = 5;

const rule = (number: number, basis?: Source['basis']): Source => ancoplusReport(`6, rule ${number}`, basis);

/** From `low` at ν = 2 to `high` at ν = `until`, and level beyond. */
function byLoad(nu: number, until: number, low: number, high: number): number {
  return low + (high - low) * Math.min(1, Math.max(0, (nu - 2) / (until - 2)));
}

/** 0.375d and its nearest multiple of 5 mm, which counts as the same. */
export function nominalFirstStud(d: Millimetres): [exact: Millimetres, rounded: Millimetres] {
  return [0.375 * d, STEP * Math.round((0.375 * d) / STEP)];
}

function spacings({ rows }: Layout): Measure[] {
  return rows
    .slice(1)
    .map((row, index) => ({ value: row.distance - (rows[index]?.distance ?? 0), elements: idsOf(row) }));
}

/** The rules of chapter 6 whose limits depend on ν = V_d / (k_e·u·k_r·τ_cd·d). */
export function loadDependentRules(
  { d }: Site,
  layout: Layout,
  headCover: Millimetres,
): (nu: number) => RuleCheck[] {
  const first = layout.rows.slice(0, 1).flatMap(faceDistances);
  const inner = spacings(layout).slice(0, 2);
  const covers = ofAll(headCover, layout);
  return (nu) => [
    ...limitRule(
      's0Max',
      first,
      'max',
      Math.max(byLoad(nu, 2.5, 0.6, 0.375) * d, ...nominalFirstStud(d)),
      rule(3),
    ),
    ...limitRule('s1Inner', inner, 'max', byLoad(nu, 3, LARGEST_SPACING, 0.6) * d, rule(4)),
    ...limitRule('headCoverMax', covers, 'max', byLoad(nu, 3, 1 / 6, 1 / 10) * d, rule(7)),
  ];
}

/** On site the first stud stands between 0.35d and 0.45d from the face. */
function siteRules({ d }: Site, { asBuilt = [], first: planned }: Ancoplus, layout: Layout): RuleCheck[] {
  const measures = asBuilt.map(({ index, first }): Measure => {
    const stud = layout.rows[0]?.elements.find((element) => element.index === index);
    if (!stud) throw new OutOfScope('scope.strayMeasurement', { number: index + 1 });
    return { value: first, elements: [stud.id] };
  });
  // A first stud that the load allows further out has no published tolerance beyond its planned place.
  return [
    ...limitRule('s0BuiltMin', measures, 'min', 0.35 * d, rule(3)),
    ...limitRule('s0BuiltMax', measures, 'max', Math.max(0.45 * d, planned), rule(3)),
  ];
}

/** The rest of chapter 6. */
export function fixedRules(
  { site, parameters }: ControlZone,
  input: Ancoplus,
  layout: Layout,
  [headCover, top]: readonly [number, number],
): RuleCheck[] {
  const { d, properties } = site;
  const { diameter, angle = 90 } = input;
  const head = headWidth(diameter);
  const outerFace = properties.h - properties.cover;
  const first = layout.rows.slice(0, 1).flatMap(faceDistances);
  return [
    ...limitRule('rowCount', studsPerRail(layout), 'min', 2, { mendedBy: 'recount', ...rule(1) }, ''),
    ...limitRule('studAngle', ofAll(angle, layout), 'min', 90, rule(2), '°'),
    ...limitRule('s0Min', first, 'min', Math.min(...nominalFirstStud(d)), rule(3)),
    ...siteRules(site, input, layout),
    ...limitRule('s1Outer', spacings(layout).slice(2), 'max', LARGEST_SPACING * d, rule(4)),
    ...limitRule('stSecond', layout.rows[1]?.gaps ?? [], 'max', 1.5 * d, { mendedBy: 'denser', ...rule(5) }),
    ...limitRule('headTopMin', ofAll(top, layout), 'min', outerFace - STEP, rule(6, 'choice')),
    ...limitRule('headTopMax', ofAll(top, layout), 'max', outerFace, rule(6)),
    ...limitRule('headCoverMin', ofAll(headCover, layout), 'min', properties.cover, rule(7)),
    ...limitRule(
      'largestDiameter',
      ofAll(diameter, layout),
      'max',
      parameters.detailing.largestDiameter(d),
      rule(8),
    ),
    ...limitRule('collision', closeSpacings(layout, head), 'min', head, ROOM),
    ...limitRule('edgeDistance', edgeDistances(site, layout), 'min', properties.cover + head / 2, ROOM),
  ];
}
