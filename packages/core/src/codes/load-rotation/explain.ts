import { stepWriter, type Trace } from '../../result/trace';
import type { ResistanceCheck, Source } from '../../result/types';
import { explainInputs } from '../../site/explain-inputs';
import { explainFade } from '../../site/fade';
import { explainSoil } from '../../site/soil';
import type { ControlZone } from './control';
import type { Demand } from './demand';
import { explainRotation } from './explain-rotation';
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
  explainSoil(trace, site, 'q_d', source);
  stepWriter(trace)('reliefShare', load.V / relief.soil.largestLoad, '\\eta', '');
  step('areaInside', relief.area / 1e6, 'A', 'm²');
  step('Vd', V, 'V_d', 'kN', '[V] - [reliefShare] \\cdot [netPressure] \\cdot [areaInside]', source);
}

function explainKe(trace: Trace, code: RotationCode, { ke }: Demand): void {
  const source = code.sources.perimeter;
  const definition = { title: `rotation.step.ke_${ke.method}`, symbol: 'k_e' };
  if (ke.method === 'given') return trace.step('ke', ke.value, definition);
  if (ke.method === 'approximate') {
    trace.step('ke', ke.own, { ...definition, titleValues: { position: ke.position }, ...source });
  } else {
    const [e, b] = code.id === 'sia262-2003' ? (['e', 'b'] as const) : (['eu', 'bu'] as const);
    const step = rotationSteps(trace);
    step(e, ke.e, e.replace('u', '_u'), 'mm');
    step(b, ke.b, b.replace('u', '_u'), 'mm');
    const free = `\\frac{1}{1 + [${e}] / [${b}]}`;
    const capped = ke.cap && { formula: `\\min\\left(${free}; ${ke.cap}\\right)`, basis: 'choice' as const };
    trace.step('ke', ke.own, { ...definition, formula: free, ...source, ...capped });
  }
  explainFade(trace, 'ke', 'k_e', '', ke);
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
