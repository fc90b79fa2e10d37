import { stepWriter, type Trace } from '../../result/trace';
import type { ResistanceCheck, Source } from '../../result/types';
import { explainInputs } from '../../site/explain-inputs';
import { type Course, type LoadedStrip, stripRotation } from './bending';
import type { ControlZone } from './control';
import type { Demand } from './demand';
import { GAMMA_C, GAMMA_S } from './formulas';
import { type FailureMode, type LoadState, resistanceOf, type RotationCode } from './method';

/** Writes steps titled `rotation.step.<id>`. */
export const rotationSteps = (trace: Trace): ReturnType<typeof stepWriter> =>
  stepWriter(trace, 'rotation.step');

/** `\frac{a \cdot b \cdot …}{1000}`: newtons to kilonewtons. */
export const inKilonewtons = (...factors: string[]): string => `\\frac{${factors.join(' \\cdot ')}}{1000}`;

/** A mode's resistance at the design load. */
export function explainMode(trace: Trace, mode: FailureMode, state: LoadState, formula: string): void {
  const { name, symbol, clause, basis } = mode;
  rotationSteps(trace)(name, resistanceOf(mode, state), symbol, 'kN', formula, { clause, basis });
}

function explainLoad(
  trace: Trace,
  { site }: ControlZone,
  code: RotationCode,
  { V, relief, load }: Demand,
): void {
  const step = rotationSteps(trace);
  if (!relief) return step('Vd', V, 'V_d', 'kN', '[V]');
  const source: Source = { ...code.sources.perimeter, basis: 'choice' };
  const common = stepWriter(trace);
  common('soilPressure', site.properties.soilPressure ?? 0, '\\sigma_{gd}', 'kN/m²');
  const net = '\\max\\left([soilPressure] - \\frac{1.35 \\cdot 25 \\cdot [h]}{1000}; 0\\right)';
  common('netPressure', relief.pressure, 'q_d', 'kN/m²', net, source);
  common('reliefShare', load.V / relief.largestLoad, '\\eta', '');
  step('areaInside', relief.area / 1e6, 'A', 'm²');
  step('Vd', V, 'V_d', 'kN', '[V] - [reliefShare] \\cdot [netPressure] \\cdot [areaInside]', source);
}

function explainKe(trace: Trace, code: RotationCode, { ke }: Demand): void {
  const source = code.sources.perimeter;
  const definition = { title: `rotation.step.ke_${ke.method}`, symbol: 'k_e' };
  if (ke.method === 'given') return trace.step('ke', ke.value, definition);
  if (ke.method === 'approximate') {
    return trace.step('ke', ke.value, { ...definition, titleValues: { position: ke.position }, ...source });
  }
  const [e, b] = code.id === 'sia262-2003' ? (['e', 'b'] as const) : (['eu', 'bu'] as const);
  const step = rotationSteps(trace);
  step(e, ke.e, e.replace('u', '_u'), 'mm');
  step(b, ke.b, b.replace('u', '_u'), 'mm');
  trace.step('ke', ke.value, { ...definition, formula: `\\frac{1}{1 + [${e}] / [${b}]}`, ...source });
}

function shareFormula(course: Course, e: string | undefined): string {
  const base = (width: string): string => (e ? `\\frac{1}{8} + \\frac{[${e}]}{${width}}` : '\\frac{1}{8}');
  const term = base(course === 'interior' || course === 'along' ? '2 \\cdot [bs]' : '[bs]');
  if (course === 'interior' || course === 'across') return `\\left(${term}\\right)`;
  return `\\max\\left(${term}; \\frac{1}{${course === 'corner' ? 2 : 4}}\\right)`;
}

function explainStrip(
  trace: Trace,
  { site }: ControlZone,
  code: RotationCode,
  strip: LoadedStrip,
  V: number,
): void {
  const { axis, mRd, mSd, course } = strip;
  const i = axis.toLowerCase();
  const { rotation: source } = code.sources;
  const step = stripSteps(trace, strip);
  const { [`mRd${axis}` as const]: given, [`rho${axis}` as const]: rho = 0 } = site.properties;
  if (given !== undefined) step('mRd', given, `m_{Rd,${i}}`, 'kNm/m');
  else if (mRd !== undefined) {
    step('rho', rho, `\\rho_${i}`, '');
    const lever = `\\left(1 - \\frac{[rho${axis}] \\cdot [fsd]}{2 \\cdot [fcd]}\\right)`;
    step('mRd', mRd, `m_{Rd,${i}}`, 'kNm/m', inKilonewtons(`[rho${axis}]`, '[fsd]', `[d${i}]^2`, lever));
  }
  if (mSd !== undefined && code.level === 3) step('mSdGiven', mSd, `m_{sd,${i}}`, 'kNm/m');
  else if (mSd !== undefined) {
    const isOld = code.id === 'sia262-2003';
    if (!isOld) step('eu', strip.e, `e_{u,${i}}`, 'mm');
    const formula = `[Vd] \\cdot ${shareFormula(course, isOld ? undefined : `eu${axis}`)}`;
    const basis = course === 'skew' ? 'choice' : isOld ? 'unconfirmed' : 'second-hand';
    step('mSd', mSd, `m_{${isOld ? 0 : 's'}d,${i}}`, 'kNm/m', formula, { ...source, basis });
  }
  const moment = `[${code.level === 3 ? 'mSdGiven' : 'mSd'}${axis}]`;
  if (strip.flexuralLoad < Infinity) {
    step('Vflex', strip.flexuralLoad, `V_{flex,${i}}`, 'kN', `[Vd] \\cdot \\frac{[mRd${axis}]}{${moment}}`);
  }
  const share = code.level === 1 ? '' : ` \\cdot \\left(\\frac{${moment}}{[mRd${axis}]}\\right)^{1.5}`;
  const formula = code.yieldFormula(`span${axis}`, `rs${axis}`) + share;
  step(
    'rotation',
    stripRotation(code, strip, V),
    `{${code.axis.symbol}}_{${i}}`,
    code.axis.unit,
    formula,
    source,
  );
}

/** Writes steps of one direction: their ids end in its axis, and their titles name it. */
function stripSteps(trace: Trace, { axis, course }: LoadedStrip): ReturnType<typeof stepWriter> {
  const titleValues = { axis: axis.toLowerCase(), course };
  return (id, value, symbol, unit, formula, source) =>
    trace.step(id + axis, value, {
      title: `rotation.strip.${id}`,
      titleValues,
      symbol,
      unit,
      formula,
      ...source,
    });
}

function explainRotation(trace: Trace, zone: ControlZone, code: RotationCode, state: LoadState): void {
  const { bending, demand, rotation } = state;
  const isOld = code.id === 'sia262-2003';
  const step = rotationSteps(trace);
  const source: Source = { ...code.sources.rotation, basis: 'second-hand' };
  trace.section('rotation.section.rotation', { level: isOld ? 'none' : String(code.level) });
  for (const strip of bending.strips) {
    const { span, rs, axis } = strip;
    const i = axis.toLowerCase();
    if (span !== undefined) stripSteps(trace, strip)('span', span, `l_${i}`, 'mm');
    const formula = span === undefined ? undefined : `0.22 \\cdot [span${axis}]`;
    if (!isOld) stripSteps(trace, strip)('rs', rs, `r_{s,${i}}`, 'mm', formula, formula ? source : undefined);
  }
  if (!isOld && code.level < 3) {
    const width = '\\min\\left(1.5 \\cdot \\sqrt{[rsX] \\cdot [rsY]}; [spanX]; [spanY]\\right)';
    step('bs', bending.width, 'b_s', 'mm', width, source);
  }
  for (const strip of bending.strips) explainStrip(trace, zone, code, strip, demand.V);
  step(
    'rotation',
    rotation,
    code.axis.symbol,
    code.axis.unit,
    '\\max\\left([rotationX]; [rotationY]\\right)',
  );
}

/** From the inputs to the concrete's resistance at the design load. */
export function explainConcrete(
  trace: Trace,
  zone: ControlZone,
  code: RotationCode,
  state: LoadState,
  plain: FailureMode,
): void {
  const { site, control } = zone;
  const [step, common] = [rotationSteps(trace), stepWriter(trace)];
  explainInputs(trace, site, state.demand.load);
  common('fyk', site.properties.fyk, 'f_{sk}', 'MPa');
  common('gammaC', GAMMA_C, '\\gamma_c', '');
  common('gammaS', GAMMA_S, '\\gamma_s', '');
  trace.section('rotation.section.materials');
  step('fsd', site.properties.fyk / GAMMA_S, 'f_{sd}', 'MPa', '\\frac{[fyk]}{[gammaS]}');
  code.explainMaterials(trace);

  trace.section('rotation.section.control');
  step('dv', control.dv, 'd_v', 'mm', site.properties.dv === undefined ? '[d]' : undefined);
  step('u', control.u, 'u', 'mm', undefined, code.sources.perimeter);
  explainLoad(trace, zone, code, state.demand);
  explainKe(trace, code, state.demand);
  explainRotation(trace, zone, code, state);

  trace.section('rotation.section.concrete');
  code.explainFactor(trace, state.rotation);
  explainMode(trace, plain, state, inKilonewtons('[kr]', '[tau]', '[ke]', '[u]', '[dv]'));
}

/** The crossings of the curve, and the lowest of them. */
export function explainResistance(
  trace: Trace,
  code: RotationCode,
  { bending }: LoadState,
  checks: readonly ResistanceCheck[],
): void {
  const step = rotationSteps(trace);
  trace.section('rotation.section.resistance');
  for (const { rule, title, resistance } of checks) {
    trace.step(`at_${rule}`, resistance.value, { title: title.key, symbol: resistance.symbol, unit: 'kN' });
  }
  const least = Math.min(...checks.map(({ resistance }) => resistance.value));
  const all = checks.map(({ rule }) => `[at_${rule}]`).join('; ');
  step('VRd', least, 'V_{Rd}', 'kN', checks.length > 1 ? `\\min\\left(${all}\\right)` : all);
  step('failureRotation', bending.rotationAt(least), `{${code.axis.symbol}}_R`, code.axis.unit);
}
