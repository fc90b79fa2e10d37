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
import { designYieldStrength } from '../term';
import type { ControlSection, ControlZone } from './control';
import { concreteCriterion, reinforcedCriterion, strutCriterion } from './criteria';
import { limitRule, ofAll, requireDeepEnough, studsPerRail } from './detailing';
import { explainMode, inKilonewtons } from './explain';
import { concreteFormula, explainSection, explainStress, steelForce, strutFormula } from './explain-steel';
import { shorterLayouts } from './fallbacks';
import type { CrackCode, FailureMode, RotationSteel, SteelModel } from './method';
import { outermostElements, sectionBeyond } from './outer';
import { rotationSteps } from './steps';

/** Ordinary links or studs. */
export interface VerticalSteel {
  readonly kind: 'link' | 'stud';
  readonly diameter: Millimetres;
  /** On the compression side. */
  readonly cover: Millimetres;
  readonly layout: Layout;
  /** Links with their full anchorage length on the compression side. */
  readonly wellAnchored?: boolean;
}

function rulesOf({ site, control: { dv } }: ControlZone, code: CrackCode, steel: VerticalSteel): RuleCheck[] {
  const { kind, layout, diameter, cover } = steel;
  const { rows } = layout;
  const source = code.steelSources.detailing;
  const unconfirmed: Source = { ...source, basis: 'unconfirmed' };
  const { detailing } = code.parameters;
  const innerGap = detailing.innerGap * dv;
  const largest = detailing.largestRadialSpacing(site.d);
  const first = rows[0] ? faceDistances(rows[0]) : [];
  const radial = rows.slice(1).flatMap((row, index) => radialSpacings(rows[index] ?? row, row));
  // A nearly empty row must not bridge the way to a full one further out. Rails cannot do that.
  const between = kind === 'link' ? rows.slice(2, -1).flatMap(({ gaps }) => gaps) : [];
  const widest = Math.max(detailing.outerGap * dv, ...(rows.at(-1)?.gaps.map(({ value }) => value) ?? []));
  return [
    ...limitRule(
      'rowCount',
      kind === 'link' ? ofAll(rows.length, layout) : studsPerRail(layout),
      'min',
      detailing.leastRows,
      { mendedBy: 'recount', ...source },
      '',
    ),
    ...limitRule('s0Min', first, 'min', detailing.band[0] * dv, unconfirmed),
    ...limitRule('s0Max', first, 'max', largest, unconfirmed),
    ...limitRule('s1Max', radial, 'max', largest, source),
    // A nearly empty first row would meet s_0 and leave the strut unreinforced. On rails the second row decides.
    ...limitRule('stFirst', kind === 'link' ? (rows[0]?.gaps ?? []) : [], 'max', innerGap, {
      mendedBy: 'denser',
      ...BUILDABLE,
    }),
    ...limitRule('stSecond', rows[1]?.gaps ?? [], 'max', innerGap, { mendedBy: 'denser', ...source }),
    ...limitRule('stBetween', between, 'max', widest, { mendedBy: 'denser', ...BUILDABLE }),
    ...limitRule(
      'largestDiameter',
      ofAll(diameter, layout),
      'max',
      detailing.largestDiameter(site.d),
      source,
    ),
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
  const { factors, detailing } = code.parameters;
  const [from, to] = detailing.band;
  const count = layout.elements.filter(
    (element) =>
      element.counts &&
      element.distance >= from * dv - 1e-6 &&
      element.distance <= to * dv + 1e-6 &&
      !isMasked(control.perimeters.area.idle, element),
  ).length;
  const bar = { diameter, fy: designYieldStrength(site.properties.fyk, factors).value, angle: Math.PI / 2 };
  const bars = { bar, area: count * barArea(diameter) };
  const kSys = code.systemFactor(steel);
  const anchors = outermostElements(layout, kind === 'stud' ? 'rails' : 'rows');
  const section = sectionBeyond(zone, anchors, site.d - cover, detailing.outerGap * dv, 'u_{out}');
  const inside: FailureMode = {
    rule: 'inside',
    mendedBy: 'denser',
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
    mendedBy: 'longer',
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
  requireDeepEnough(zone);
  const { detailing } = code.parameters;
  if (detailing.band[0] * control.dv > detailing.largestRadialSpacing(site.d))
    throw new OutOfScope('rotation.scope.deep');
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
