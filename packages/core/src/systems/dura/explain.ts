import { toRadians } from '@punchline/geometry';
import type { ControlZone } from '../../codes/load-rotation/control';
import { explainMode, inKilonewtons } from '../../codes/load-rotation/explain';
import {
  concreteFormula,
  explainSection,
  explainStress,
  strutFormula,
} from '../../codes/load-rotation/explain-steel';
import type { CrackCode, FailureMode, LoadState } from '../../codes/load-rotation/method';
import { rotationSteps } from '../../codes/load-rotation/steps';
import { duraReport } from '../../codes/sia262-2013/sources';
import { stepWriter, type Trace } from '../../result/trace';
import {
  COMBINED_FACTOR,
  combinedLegForce,
  type DuraRule,
  LOAD_PER_LEG_FORCE,
  systemFactor,
} from './criteria';
import { duraYieldStrength, type DuraLayout } from './measure';
import type { Dura } from './schema';

export interface DuraCheck {
  readonly input: Dura;
  readonly zone: ControlZone;
  readonly code: CrackCode;
  readonly layout: DuraLayout;
  readonly modes: readonly FailureMode[];
}

type Values = Readonly<Record<string, number>>;

const BAND = duraReport('4.1', 'choice');

function explainBars(trace: Trace, { input, code, layout }: DuraCheck, state: LoadState): void {
  const step = rotationSteps(trace);
  const { cages, sElements } = layout.sections;
  stepWriter(trace)(
    'fywd',
    duraYieldStrength(code.parameters.factors),
    'f_{swd}',
    'MPa',
    '\\frac{500}{[gammaS]}',
  );
  code.explainReinforced(trace, state.rotation);
  step('kSys', systemFactor(layout.sections), 'k_{sys}', '', undefined, duraReport('4.2'));
  if (cages && input.cages) {
    step('phi', cages.bar.diameter, '\\varnothing_{bg}', 'mm');
    step('cageLegs', input.cages.legs, 'n_{bg}', '');
    step('cageSpacing', input.cages.spacing, 's', 'mm');
    step(
      'rhoW',
      cages.ratio,
      '\\rho_w',
      '',
      '\\frac{[cageLegs] \\cdot \\pi \\cdot [phi]^2}{4 \\cdot [cageSpacing]^2}',
      BAND,
    );
    explainStress(trace, code, state, cages.bar, '');
  }
  if (sElements && input.sElements && layout.legs) {
    const { angle } = input.sElements;
    step('phiS', sElements.steel.bar.diameter, '\\varnothing_{SE}', 'mm');
    step('legsS', layout.legs.counted, 'n_{SE}', '');
    step('AsS', sElements.steel.area, 'A_{s,SE}', 'mm²', '[legsS] \\cdot \\frac{\\pi \\cdot [phiS]^2}{4}');
    step('angleS', angle, '\\beta', '°');
    step('sin', Math.sin(toRadians(angle)), '\\sin\\beta', '');
    step('cos', Math.sin(toRadians(90 - angle)), '\\cos\\beta', '');
    explainStress(trace, code, state, sElements.steel.bar, 'S');
  }
}

function explainAtColumn(trace: Trace, { layout, code }: DuraCheck, values: Values): string {
  const step = rotationSteps(trace);
  const { cages, sElements, column } = layout.sections;
  const shares = sElements ? ['[sigmaS] \\cdot [AsS] \\cdot [sin]'] : [];
  if (cages) {
    step('band', column.band, 'A_0', 'mm²', undefined, BAND);
    step('AsCages', cages.ratio * column.band, 'A_{s,bg0}', 'mm²', '[rhoW] \\cdot [band]');
    shares.unshift('[sigma] \\cdot [AsCages]');
  }
  step(
    'VRds',
    values.VRds ?? 0,
    'V_{Rd,s}',
    'kN',
    inKilonewtons('[ke]', `(${shares.join(' + ')})`),
    code.steelSources.force,
  );
  if (!cages) return '[VRdc] + [VRds]';
  const least = inKilonewtons('0.9', '[dv]', '[ke]', '[u]', '[rhoW]', '[fywd]');
  step('VRdsMin', values.VRdsMin ?? 0, 'V_{Rds,min}', 'kN', least, duraReport('Eq. 17'));
  return '\\max\\left([VRdc] + [VRds]; [VRdsMin]\\right)';
}

function explainStrut(trace: Trace, { layout }: DuraCheck, { demand }: LoadState): string {
  const legs = combinedLegForce(layout.sections);
  if (legs === undefined) return strutFormula();
  const step = rotationSteps(trace);
  const force = inKilonewtons('[ke]', '[AsS]', '[fywd]', '[sin]');
  step('legForce', demand.ke.value * legs, 'F_{SE}', 'kN', force, duraReport('4.2', 'choice'));
  step('kSysBoth', COMBINED_FACTOR, 'k_{sys,2}', '', undefined, duraReport('4.2'));
  const combined = `\\min\\left(${strutFormula('', 'kSysBoth')}; ${LOAD_PER_LEG_FORCE} \\cdot [legForce]\\right)`;
  return `\\max\\left(${strutFormula()}; ${combined}\\right)`;
}

/** The section u_2, and the formula of its resistance. */
function explainBeyond(trace: Trace, { layout, input }: DuraCheck, state: LoadState): string {
  const step = rotationSteps(trace);
  const { cages, sElements, outsideHead } = layout.sections;
  const band = (outsideHead ?? sElements?.outside)?.band ?? 0;
  trace.section(input.head ? 'rotation.section.outsideHead' : 'rotation.section.outsideSElements');
  if (input.head) step('headLevel', input.head.level, 'h_{zp}', 'mm');
  if (layout.inner) explainSection(trace, state, layout.inner, '2', input.head ? 'headLevel' : 'cover');
  if (!cages) return concreteFormula('2');
  step('band', band, 'A_2', 'mm²', undefined, BAND);
  step('AsCages', cages.ratio * band, 'A_{s,bg2}', 'mm²', '[rhoW] \\cdot [band]');
  return `${concreteFormula('2')} + ${inKilonewtons('[ke2]', '[sigma]', '[AsCages]')}`;
}

export function explainDura(trace: Trace, check: DuraCheck, state: LoadState, values: Values): void {
  const { input, layout, zone, modes } = check;
  const step = rotationSteps(trace);
  if (input.cages || input.sElements) {
    trace.section('rotation.section.steel');
    step('cover', zone.site.properties.cover, 'c', 'mm');
    explainBars(trace, check, state);
  }
  const formulas: Record<DuraRule, () => string> = {
    inside: () => explainAtColumn(trace, check, values),
    strut: () => explainStrut(trace, check, state),
    outsideSElements: () => explainBeyond(trace, check, state),
    outsideHead: () => explainBeyond(trace, check, state),
    strutAtHead: () => strutFormula('2'),
    outside() {
      trace.section('rotation.section.outside');
      if (layout.outer) explainSection(trace, state, layout.outer, 'Out', 'cover');
      return concreteFormula('Out');
    },
  };
  for (const mode of modes) explainMode(trace, mode, state, formulas[mode.rule as DuraRule]());
}
