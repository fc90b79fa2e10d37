import type { ResolvedProperties } from '../../design/properties';
import { stepWriter, type Trace } from '../../result/trace';
import type { ResistanceCheck, Source } from '../../result/types';
import { explainInputs } from '../../site/explain-inputs';
import { explainFade } from '../../site/fade';
import { explainSoil } from '../../site/soil';
import { designYieldStrength, explainFactors } from '../term';
import type { ControlZone } from './control';
import type { Demand } from './demand';
import { explainRotation } from './explain-rotation';
import { effectiveAggregate } from './formulas';
import { type FailureMode, type LoadState, resistanceOf, type RotationCode } from './method';
import { rotationSteps, rotationTerms } from './steps';

/** `\frac{a \cdot b \cdot …}{1000}`: newtons to kilonewtons. */
export const inKilonewtons = (...factors: string[]): string => `\\frac{${factors.join(' \\cdot ')}}{1000}`;

/** A mode's resistance at the design load. */
export function explainMode(trace: Trace, mode: FailureMode, state: LoadState, formula: string): void {
  const { name, symbol, clause, basis } = mode;
  rotationSteps(trace)(name, resistanceOf(mode, state), symbol, 'kN', formula, { clause, basis });
}

export function explainAggregate(trace: Trace, { dg, fck }: ResolvedProperties): void {
  const counted = effectiveAggregate(dg, fck);
  const source = { clause: 'Punchline', basis: fck > 70 ? 'unconfirmed' : 'choice' } as const;
  rotationSteps(trace)('dg', counted, 'd_g', 'mm', undefined, counted === dg ? undefined : source);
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
  const { method, position, own } = ke;
  own.inputs?.(trace);
  trace.step('ke', own.value, {
    title: `rotation.step.ke_${method}`,
    titleValues: position && { position },
    symbol: 'k_e',
    formula: own.formula?.toString(),
    ...(method === 'given' ? undefined : (own.source ?? code.sources.perimeter)),
  });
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
  const { factors } = code.parameters;
  const step = rotationSteps(trace);
  explainInputs(trace, site, state.demand.load);
  stepWriter(trace)('fyk', site.properties.fyk, 'f_{sk}', 'MPa');
  explainFactors(trace, factors);
  trace.section('rotation.section.materials');
  rotationTerms(trace)('fsd', 'f_{sd}', 'MPa', designYieldStrength(site.properties.fyk, factors));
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
  step(
    'failureRotation',
    bending.rotationAt(least),
    `{${code.rotation.axis.symbol}}_R`,
    code.rotation.axis.unit,
  );
}
