import { distance, dot, subtract } from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import { OWN_CHOICE } from '../result/sources';
import type { Trace } from '../result/trace';
import type { Unit } from '../result/types';
import { isWorsePosition } from './course';
import type { Perimeter, Perimeters } from './perimeters';

/** An edge's values fade out over at least this, so that 20 mm change a utilisation by less than 10 %. */
export const LEAST_FADE: Millimetres = 700;

/** A line to an edge that no longer governs, but whose values still count in part. */
export interface Fade {
  readonly perimeter: Perimeter;
  /** How far its edges would have to come nearer for it to govern, and the distance at which it stops counting. */
  readonly lag: Millimetres;
  readonly span: Millimetres;
}

/** One move from a value towards that of a fading line. */
export interface FadeStep {
  readonly fade: Fade;
  readonly from: number;
  readonly towards: number;
}

export interface Faded {
  readonly value: number;
  readonly steps: readonly FadeStep[];
}

/** The `slack` of the lines that can still count, where the fade ends no sooner than `until` from the axis. */
export const fadeSlack = (until: Millimetres): Millimetres => 2 * Math.max(LEAST_FADE, until);

/** Each leg that `line` has and `other` lacks gains a millimetre on it for each that its edge comes nearer. */
function lagBehind(line: Perimeter, other: Perimeter): Millimetres | undefined {
  const legs = line.landings.filter(
    ({ at }) => !other.landings.some((own) => distance(own.at, at) < 1),
  ).length;
  // A line across the slab has two legs more than one to a single edge, wherever that one lands.
  return legs > 0 ? (line.unshadowedLength - other.unshadowedLength) / (legs === 3 ? 2 : legs) : undefined;
}

export interface FadeRule {
  /** The fade ends no sooner than with the edge this far from the axis. */
  readonly until: Millimetres;
  /**
   * The nearer a first edge, the later a second one makes a corner. With this, the second counts as if the first
   * only just governed, so that a nearer edge never eases the values.
   */
  readonly eachEdgeAlone: boolean;
}

/** The lines to an edge or a corner beside the governing one. */
export function fadesOf(
  perimeters: Perimeters,
  governing: Perimeter,
  { until, eachEdgeAlone }: FadeRule,
): Fade[] {
  const [closed, ...open] = perimeters.alternativesAt(governing.distance, fadeSlack(until));
  if (!closed) return [];
  const leadOf = (line: Perimeter): Millimetres =>
    eachEdgeAlone ? (closed.unshadowedLength - line.unshadowedLength) / 2 : 0;
  return open.flatMap((perimeter) => {
    const { position, landings, length } = perimeter;
    const isSame = lagBehind(perimeter, governing) === undefined;
    if (isWorsePosition(governing.position, position) || isSame || length < 1) return [];
    const rivals = [closed, governing, ...open].filter((other) => isWorsePosition(position, other.position));
    const besideCorner = governing.position === 'corner' ? (lagBehind(perimeter, governing) ?? 0) : 0;
    const lag = Math.max(
      0,
      besideCorner,
      ...rivals.map(
        (other) => (lagBehind(perimeter, other) ?? 0) - (landings.length === 2 ? leadOf(other) : 0),
      ),
    );
    const fromAxis = Math.max(
      ...landings.map(({ at, heading }) => dot(subtract(at, perimeters.centre), heading)),
    );
    const span = Math.max(LEAST_FADE, until - (fromAxis - lag));
    return lag < span ? [{ perimeter, lag, span }] : [];
  });
}

const moved = ({ fade: { lag, span, perimeter }, from, towards }: FadeStep): number =>
  from + perimeter.edgeShare * (1 - lag / span) * (towards - from);

/** Moves a value towards an edge's and then towards a corner's, where theirs is `worse`. */
export function faded<Each extends Fade>(
  own: number,
  fades: readonly Each[],
  valueOf: (fade: Each) => number,
  worse: 'higher' | 'lower',
): Faded {
  const sign = worse === 'higher' ? 1 : -1;
  const steps: FadeStep[] = [];
  let value = own;
  for (const position of fades.length > 0 ? ['edge', 'corner'] : []) {
    const [worst] = fades
      .filter(({ perimeter }) => perimeter.position === position)
      .map((fade) => ({ fade, from: value, towards: valueOf(fade) }))
      .sort((a, b) => sign * (moved(b) - moved(a)));
    if (!worst || sign * (moved(worst) - value) <= 1e-12) continue;
    steps.push(worst);
    value = moved(worst);
  }
  return { value, steps };
}

/** Follows the step `id`, which holds the value before the fade, and takes its place. */
export function explainFade(trace: Trace, id: string, symbol: string, unit: Unit, { steps }: Faded): void {
  for (const step of steps) {
    const { lag, span, perimeter } = step.fade;
    const titleValues = { position: perimeter.position };
    trace.step('fadeLag', lag, { title: 'step.fadeLag', titleValues, symbol: '\\Delta a', unit: 'mm' });
    trace.step('fadeSpan', span, { title: 'step.fadeSpan', symbol: 'l_a', unit: 'mm', ...OWN_CHOICE });
    trace.step('fadeTowards', step.towards, {
      title: 'step.fadeTowards',
      titleValues,
      symbol: `{${symbol}}^{a}`,
      unit,
    });
    const isPartial = perimeter.edgeShare < 1;
    if (isPartial)
      trace.step('fadeShare', perimeter.edgeShare, {
        title: 'step.fadeShare',
        symbol: '\\eta_a',
        ...OWN_CHOICE,
      });
    trace.step('fadeFrom', step.from, { title: 'step.fadeFrom', symbol: `{${symbol}}^{0}`, unit });
    const formula = `[fadeFrom] + ${isPartial ? '[fadeShare] \\cdot ' : ''}\\left(1 - \\frac{[fadeLag]}{[fadeSpan]}\\right) \\cdot ([fadeTowards] - [fadeFrom])`;
    trace.step(id, moved(step), { title: 'step.faded', titleValues, symbol, unit, formula, ...OWN_CHOICE });
  }
}
