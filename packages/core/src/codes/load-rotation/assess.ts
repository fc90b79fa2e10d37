import { distanceToBody } from '@punchline/geometry';
import type { Millimetres } from '../../design/fields';
import type { Load } from '../../design/schema';
import { message, OutOfScope } from '../../messages/message';
import { resistanceCheck } from '../../result/checks';
import { isWithinResistance } from '../../result/rounding';
import type { Trace } from '../../result/trace';
import type { ResistanceCheck, Source } from '../../result/types';
import { perimeterLines, shadowLines } from '../../site/plan-lines';
import { requireWithin } from '../../site/plausibility';
import type { Site } from '../../site/site';
import type { Assessment, LoadFindings } from '../code';
import { bendingOf, stripsOf } from './bending';
import { chartOf, type Crossing } from './chart';
import type { ControlSection, ControlZone } from './control';
import { concreteCriterion } from './criteria';
import { Demand, reliefOf } from './demand';
import { explainConcrete, explainResistance } from './explain';
import {
  type FailureMode,
  type LoadState,
  resistanceOf,
  type RotationCode,
  type RotationSteel,
} from './method';
import { loadNotices, supportNotices } from './notices';
import { firstCrossing } from './solver';

/** The limits that the three codes share. */
export function requireCovered(
  { properties }: Site,
  largestFck: number,
  coversMixedAggregate: boolean,
): void {
  requireWithin('fck', properties.fck, [12, largestFck, 'MPa']);
  requireWithin('dg', properties.dg, [0, 63, 'mm']);
  if (properties.sigmaCp < 0) throw new OutOfScope('rotation.scope.tension');
  if (properties.concrete === 'rc-m' && !coversMixedAggregate)
    throw new OutOfScope('rotation.scope.mixedAggregate');
}

function crossingOf(mode: FailureMode, { demand, bending }: LoadState): Crossing {
  const ke = demand.keAt(mode.section);
  return { mode, load: firstCrossing(bending, (concrete, steel) => ke * mode.criterion(concrete, steel)) };
}

const lowest = (crossings: readonly Crossing[]): number => Math.min(...crossings.map(({ load }) => load));

/** Reinforcement that the load does not need cannot weaken the slab. */
function crossingsOf(
  plain: FailureMode,
  steel: RotationSteel | undefined,
  state: LoadState,
  target: number,
): Crossing[] {
  const alone = crossingOf(plain, state);
  const reinforced = steel?.modes.map((mode) => crossingOf(mode, state));
  const suffices = isWithinResistance(state.demand.V / alone.load / target);
  return !reinforced || (suffices && alone.load > lowest(reinforced)) ? [alone] : reinforced;
}

function checksOf(
  code: RotationCode,
  { demand, bending }: LoadState,
  crossings: readonly Crossing[],
): ResistanceCheck[] {
  const check = (rule: string, { clause, basis }: Source, symbol: string, load: number): ResistanceCheck =>
    resistanceCheck(
      { rule, title: message(`rotation.check.${rule}`), unit: 'kN', clause, basis },
      ['V_d', demand.V],
      [symbol, load],
    );
  const checks = crossings.map(({ mode, load }) => check(mode.rule, mode, `${mode.symbol}^{*}`, load));
  const { flexuralLoad } = bending;
  if (flexuralLoad < Infinity) checks.push(check('flexure', code.sources.rotation, 'V_{flex}', flexuralLoad));
  return checks;
}

function reachOf({ control }: ControlZone, { perimeters, dv }: ControlSection): Millimetres {
  const { corners, radius } = perimeters.area.body;
  const { body } = control.perimeters.area;
  return Math.max(0, ...corners.map((corner) => distanceToBody(body, corner) + radius)) + dv / 2;
}

/** V_Rd is the lowest load at which the load–rotation curve meets a failure criterion. */
export function assessByRotation(zone: ControlZone, code: RotationCode, steel?: RotationSteel): Assessment {
  const { control, site } = zone;
  const strips = stripsOf(zone, code);
  const relief = reliefOf(zone);
  const criterion = concreteCriterion(code, control);
  const plain = { rule: 'concrete', name: 'VRdc', symbol: 'V_{Rd,c}', criterion, ...code.sources.concrete };
  const modes = [plain, ...(steel?.modes ?? [])];
  const outer = [...new Set(steel?.modes.flatMap(({ section }) => section ?? []))];
  const outermost = outer.at(-1) ?? control;
  const reach = reachOf(zone, outermost);

  function checkLoad(load: Load, trace?: Trace): LoadFindings {
    const demand = new Demand(zone, code, load, relief);
    const bending = bendingOf(zone, code, strips, demand);
    const state = { demand, bending, rotation: bending.rotationAt(demand.V) };
    const crossings = crossingsOf(plain, steel, state, site.target);
    const checks = checksOf(code, state, crossings);
    const { rule, resistance } = checks.reduce((a, b) => (b.resistance.value < a.resistance.value ? b : a));
    const values: Record<string, number> = { d: site.d, u: control.u, ke: demand.ke.value, Vd: demand.V };
    Object.assign(values, { VRd: resistance.value }, code.values(state.rotation), steel?.values(state));
    for (const mode of modes) values[mode.name] = resistanceOf(mode, state);
    if (bending.flexuralLoad < Infinity) values.Vflex = bending.flexuralLoad;
    if (trace) {
      explainConcrete(trace, zone, code, state, plain);
      steel?.explain(trace, state);
      explainResistance(trace, code, state, checks);
    }
    return {
      checks,
      values,
      rules: steel?.loadRules?.(state),
      notices: loadNotices(zone, code, state, steel),
      chart: trace && chartOf(code, state, modes, crossings, { rule, load: resistance.value }),
    };
  }

  return {
    area: control.perimeters.area,
    elements: steel?.elements,
    profile: steel?.profile,
    parts: steel?.parts,
    rules: steel?.rules,
    notices: supportNotices(zone, code, steel),
    lines: [
      ...(steel?.lines ?? []),
      ...perimeterLines('control', control.perimeter, control.symbol),
      ...outer.flatMap(({ perimeter, symbol }) => perimeterLines('outer', perimeter, symbol)),
      ...shadowLines(outermost.perimeters, outermost.perimeter),
    ],
    position: control.perimeter.position,
    reach,
    checkLoad,
  };
}
