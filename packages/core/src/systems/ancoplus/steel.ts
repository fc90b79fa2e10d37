import { isMasked } from '@punchline/geometry';
import type { ControlSection, ControlZone } from '../../codes/load-rotation/control';
import { forceOn } from '../../codes/load-rotation/criteria';
import { requireDeepEnough } from '../../codes/load-rotation/detailing';
import { explainMode, inKilonewtons } from '../../codes/load-rotation/explain';
import { concreteFormula, explainSection } from '../../codes/load-rotation/explain-steel';
import { shorterLayouts } from '../../codes/load-rotation/fallbacks';
import type {
  FailureMode,
  LoadState,
  RotationCode,
  RotationSteel,
  SteelModel,
} from '../../codes/load-rotation/method';
import { outermostElements, sectionBeyond } from '../../codes/load-rotation/outer';
import { rotationSteps } from '../../codes/load-rotation/steps';
import type { Millimetres } from '../../design/fields';
import { barArea } from '../../layout/bars';
import type { Layout } from '../../layout/layout';
import { placeRails } from '../../layout/rails';
import { message, OutOfScope } from '../../messages/message';
import { stepWriter } from '../../result/trace';
import { requireWithin } from '../../site/plausibility';
import { fixedRules, loadDependentRules } from './rules';
import { type Ancoplus, ANCOPLUS_DIAMETERS } from './schema';
import { ancoplusReport } from './sources';

/** How many studs of one rail cross the 45° field, taken as smeared. ancoPLUS report, chapter 7. */
export function activeStuds(d: Millimetres, s0: Millimetres, s1: Millimetres): number {
  return d / Math.max(s1, s0 + s1 / 2);
}

/** The rails whose first two studs count, and the fewest studs on one of them. */
function countingRails({ elements }: Layout, { control }: ControlZone): { rails: number; fewest: number } {
  const studs = new Map<number, number>();
  for (const stud of elements) {
    const counts = stud.counts && !isMasked(control.perimeters.area.idle, stud);
    if (counts && (studs.get(stud.index) ?? 0) === stud.row) studs.set(stud.index, stud.row + 1);
  }
  const counts = [...studs.values()].filter((count) => count >= 2);
  return { rails: counts.length, fewest: counts.length > 0 ? Math.min(...counts) : 0 };
}

function loadLevelOf({ control }: ControlZone, code: RotationCode, { demand, rotation }: LoadState): number {
  return demand.V / (demand.ke.value * forceOn(code.concrete(rotation), control));
}

function modelOf(
  input: Ancoplus,
  zone: ControlZone,
  code: RotationCode,
  layout: Layout,
): SteelModel & { outside: ControlSection } {
  const { site, control } = zone;
  const { d, properties } = site;
  const { diameter, first, headCover = properties.cover } = input;
  const { rails, fewest } = countingRails(layout, zone);
  const s1 = Math.max(0, ...input.spacings.slice(0, Math.min(2, layout.rows.length - 1)));
  // Smearing closely spaced studs must not count more of them than a rail has.
  const active = Math.min(activeStuds(control.dv, first, s1), fewest);
  // The studs are B500B.
  const fywd = 500 / code.parameters.factors.gammaS;
  const steelForce = (rails * active * barArea(diameter) * fywd) / 1000;
  const { tau } = code;
  const section = sectionBeyond(zone, outermostElements(layout, 'rails'), d - headCover, 4 * d, 'u_{ext}');

  const chosen = ancoplusReport('7', 'choice');
  const studs: FailureMode = {
    rule: 'studs',
    mendedBy: 'denser',
    name: 'VRds',
    symbol: 'V_{Rd,s}',
    criterion: () => steelForce,
    ...chosen,
  };
  const strut: FailureMode = {
    rule: 'strut',
    name: 'VRdmax',
    symbol: 'V_{Rd,max}',
    criterion: (ry) => forceOn(Math.min(3 * code.concrete(ry), 3.5 * tau), control),
    ...ancoplusReport('7'),
  };
  const outside: FailureMode = {
    rule: 'outside',
    mendedBy: 'longer',
    name: 'VRdOut',
    symbol: 'V_{Rd,out}',
    criterion: (ry) => forceOn(Math.min(code.concrete(ry), 1.5 * tau), section),
    section,
    ...chosen,
  };
  const loadLevel = (state: LoadState): number => loadLevelOf(zone, code, state);

  return {
    modes: [studs, strut, outside],
    outside: section,
    values: (state) => ({ nu: loadLevel(state), uOut: section.u }),
    explain(trace, state) {
      const [step, common] = [rotationSteps(trace), stepWriter(trace)];
      trace.section('rotation.section.steel');
      common('phi', diameter, 'd_b', 'mm');
      common('Asw', barArea(diameter), 'A_{sw}', 'mm²', '\\frac{\\pi \\cdot [phi]^2}{4}');
      common('fywd', fywd, 'f_{swd}', 'MPa', '\\frac{500}{[gammaS]}');
      step('rails', rails, 'n_r', '');
      step('fewest', fewest, 'n_{min}', '');
      step('s0', first, 's_0', 'mm');
      step('s1', s1, 's_1', 'mm', undefined, chosen);
      step(
        'active',
        active,
        'n_a',
        '',
        '\\min\\left(\\frac{[dv]}{\\max\\left([s1]; [s0] + [s1] / 2\\right)}; [fewest]\\right)',
        chosen,
      );
      explainMode(trace, studs, state, inKilonewtons('[ke]', '[rails]', '[active]', '[Asw]', '[fywd]'));
      explainMode(trace, strut, state, concreteFormula('', '\\min\\left(3 \\cdot [kr]; 3.5\\right)'));
      step('nu', loadLevel(state), '\\nu', '', '\\frac{[Vd]}{[VRdc]}', ancoplusReport('6'));
      trace.section('rotation.section.outside');
      step('cover', headCover, '\\Delta h_{inf}', 'mm');
      explainSection(trace, state, section, 'Out', 'cover');
      explainMode(trace, outside, state, concreteFormula('Out', '\\min\\left([kr]; 1.5\\right)'));
    },
  };
}

export function ancoplusSteel(input: Ancoplus, zone: ControlZone, code: RotationCode): RotationSteel {
  const { site, control } = zone;
  const { d, properties } = site;
  const { diameter, headCover = properties.cover } = input;
  requireDeepEnough(zone);
  requireWithin('headCover', headCover, [0, d / 2, 'mm']);
  if (!ANCOPLUS_DIAMETERS.some((known) => known === diameter)) {
    throw new OutOfScope('rotation.scope.studDiameter', { diameter, known: ANCOPLUS_DIAMETERS.join(', ') });
  }
  const layout = placeRails(control.perimeters, input, control.dv / 2);
  const top = input.height === undefined ? properties.h - properties.cover : headCover + input.height;
  const rulesAt = loadDependentRules(site, layout, headCover);
  const { modes, values, explain, outside } = modelOf(input, zone, code, layout);
  return {
    elements: layout.elements,
    lines: layout.lines,
    profile: {
      kind: 'stud',
      diameter,
      from: headCover,
      to: top,
      distances: layout.rows.map((row) => row.distance),
    },
    modes,
    rules: fixedRules(zone, input, layout, [headCover, top]),
    notices: [message('rotation.notice.siteTolerance')],
    loadRules: (state) => rulesAt(loadLevelOf(zone, code, state)),
    values,
    explain,
    fallbacks: shorterLayouts(zone, layout, outside, (fewer) => modelOf(input, zone, code, fewer)),
  };
}
