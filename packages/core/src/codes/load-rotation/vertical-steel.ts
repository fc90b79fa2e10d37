import { isMasked } from '@punchline/geometry';
import type { Kilonewtons, Millimetres } from '../../design/fields';
import { barArea } from '../../layout/bars';
import { BUILDABLE, castInRules } from '../../layout/cast-in';
import type { Layout } from '../../layout/layout';
import { faceDistances, radialSpacings } from '../../layout/measures';
import { OutOfScope } from '../../messages/message';
import { stepWriter } from '../../result/trace';
import type { RuleCheck, Source } from '../../result/types';
import { requireWithin } from '../../site/plausibility';
import type { ControlSection, ControlZone } from './control';
import { concreteCriterion, reinforcedCriterion, strutCriterion } from './criteria';
import {
  largestDiameter,
  largestRadialSpacing,
  limitRule,
  ofAll,
  requireDeepEnough,
  studsPerRail,
} from './detailing';
import { explainMode, inKilonewtons, rotationSteps } from './explain';
import { concreteFormula, explainSection, explainStress, steelForce, strutFormula } from './explain-steel';
import { shorterLayouts } from './fallbacks';
import { GAMMA_S } from './formulas';
import type { CrackCode, FailureMode, RotationSteel, SteelModel } from './method';
import { outermostElements, sectionBeyond } from './outer';

/** Ordinary links or studs. */
export interface VerticalSteel {
  readonly kind: 'link' | 'stud';
  readonly diameter: Millimetres;
  /** On the compression side. */
  readonly cover: Millimetres;
  readonly layout: Layout;
  /** The Model Code's k_sys. SIA 262 has 2.0 for all. */
  readonly modelCodeFactor: number;
}

/** The band that counts starts here, as a share of d_v. SIA 262, 4.3.6.5.4. */
const BAND_START = 0.35;

function rulesOf({ site, control: { dv } }: ControlZone, code: CrackCode, steel: VerticalSteel): RuleCheck[] {
  const { kind, layout, diameter, cover } = steel;
  const { rows } = layout;
  const source = code.steelSources.detailing;
  const unconfirmed: Source = { ...source, basis: 'unconfirmed' };
  const largest = largestRadialSpacing(site.d);
  const first = rows[0] ? faceDistances(rows[0]) : [];
  const radial = rows.slice(1).flatMap((row, index) => radialSpacings(rows[index] ?? row, row));
  // A nearly empty row must not bridge the way to a full one further out. Rails cannot do that.
  const between = kind === 'link' ? rows.slice(2, -1).flatMap(({ gaps }) => gaps) : [];
  const widest = Math.max(3 * dv, ...(rows.at(-1)?.gaps.map(({ value }) => value) ?? []));
  return [
    ...limitRule(
      'rowCount',
      kind === 'link' ? ofAll(rows.length, layout) : studsPerRail(layout),
      'min',
      2,
      source,
      '',
    ),
    ...limitRule('s0Min', first, 'min', BAND_START * dv, unconfirmed),
    ...limitRule('s0Max', first, 'max', largest, unconfirmed),
    ...limitRule('s1Max', radial, 'max', largest, source),
    // A nearly empty first row would meet s_0 and leave the strut unreinforced. On rails the second row decides.
    ...limitRule('stFirst', kind === 'link' ? (rows[0]?.gaps ?? []) : [], 'max', 1.5 * dv, BUILDABLE),
    ...limitRule('stSecond', rows[1]?.gaps ?? [], 'max', 1.5 * dv, source),
    ...limitRule('stBetween', between, 'max', widest, BUILDABLE),
    ...limitRule('largestDiameter', ofAll(diameter, layout), 'max', largestDiameter(site.d), source),
    ...castInRules(site, layout, diameter, cover),
  ];
}

function modelOf(
  zone: ControlZone,
  code: CrackCode,
  steel: VerticalSteel,
): SteelModel & { outside: ControlSection; yieldForce: Kilonewtons } {
  const { site, control } = zone;
  const { kind, layout, diameter, cover } = steel;
  const { model, steelSources: sources } = code;
  const { dv } = control;
  const count = layout.elements.filter(
    (element) =>
      element.counts &&
      element.distance >= BAND_START * dv - 1e-6 &&
      element.distance <= dv + 1e-6 &&
      !isMasked(control.perimeters.area.idle, element),
  ).length;
  const bar = { diameter, fy: site.properties.fyk / GAMMA_S, angle: Math.PI / 2 };
  const bars = { bar, area: count * barArea(diameter) };
  const kSys = code.id === 'mc2010' ? steel.modelCodeFactor : 2;
  const anchors = outermostElements(layout, kind === 'stud' ? 'rails' : 'rows');
  const section = sectionBeyond(zone, anchors, site.d - cover, 3 * dv, 'u_{out}');
  const inside: FailureMode = {
    rule: 'inside',
    name: 'VRdcs',
    symbol: 'V_{Rd,cs}',
    criterion: reinforcedCriterion(model, control, [bars]),
    ...sources.force,
  };
  const strut: FailureMode = {
    rule: 'strut',
    name: 'VRdmax',
    symbol: 'V_{Rd,max}',
    criterion: strutCriterion(model, control, kSys),
    ...sources.strut,
  };
  const outside: FailureMode = {
    rule: 'outside',
    name: 'VRdOut',
    symbol: 'V_{Rd,out}',
    criterion: concreteCriterion(model, section),
    section,
    ...code.sources.concrete,
    basis: 'second-hand',
  };

  return {
    modes: [inside, strut, outside],
    outside: section,
    yieldForce: (bars.area * bar.fy) / 1000,
    values: (state) => ({ VRds: steelForce(code, state, [bars]), Asw: bars.area, uOut: section.u }),
    explain(trace, state) {
      const step = rotationSteps(trace);
      trace.section('rotation.section.steel');
      stepWriter(trace)('phi', diameter, '\\varnothing_{sw}', 'mm');
      stepWriter(trace)('fywd', bar.fy, 'f_{swd}', 'MPa', '[fsd]');
      code.explainReinforced(trace, state.rotation);
      step('count', count, 'n', '', undefined, sources.force);
      step('Asw', bars.area, 'A_{sw}', 'mm²', '[count] \\cdot \\frac{\\pi \\cdot [phi]^2}{4}');
      explainStress(trace, code, state, bar, '');
      step(
        'VRds',
        steelForce(code, state, [bars]),
        'V_{Rd,s}',
        'kN',
        inKilonewtons('[ke]', '[sigma]', '[Asw]'),
        sources.force,
      );
      explainMode(trace, inside, state, '[VRdc] + [VRds]');
      step('kSys', kSys, 'k_{sys}', '', undefined, sources.strut);
      explainMode(trace, strut, state, strutFormula());
      trace.section('rotation.section.outside');
      step('cover', cover, 'c_v', 'mm');
      explainSection(trace, state, section, 'Out', 'cover');
      explainMode(trace, outside, state, concreteFormula('Out'));
    },
  };
}

export function verticalSteel(zone: ControlZone, code: CrackCode, steel: VerticalSteel): RotationSteel {
  const { site, control } = zone;
  const { kind, layout, diameter, cover } = steel;
  if (site.properties.concrete === 'rc-m') throw new OutOfScope('rotation.scope.mixedAggregate');
  requireDeepEnough(site.d);
  if (BAND_START * control.dv > largestRadialSpacing(site.d)) throw new OutOfScope('rotation.scope.deep');
  requireWithin('diameter', diameter, [4, 40, 'mm']);
  requireWithin(kind === 'stud' ? 'headCover' : 'cover', cover, [0, site.d / 2, 'mm']);
  const { modes, values, explain, yieldForce, outside } = modelOf(zone, code, steel);
  return {
    elements: layout.elements,
    lines: layout.lines,
    profile: {
      kind,
      diameter,
      from: cover,
      to: site.properties.h - site.properties.cover,
      distances: layout.rows.map(({ distance }) => distance),
    },
    modes,
    rules: rulesOf(zone, code, steel),
    yieldForce,
    values,
    explain,
    fallbacks: shorterLayouts(zone, layout, outside, (fewer) =>
      modelOf(zone, code, { ...steel, layout: fewer }),
    ),
  };
}
