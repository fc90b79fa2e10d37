import type { Kilonewtons } from '../../design/fields';
import { message } from '../../messages/message';
import type { ChartPoint, LoadRotationChart } from '../../result/types';
import { type FailureMode, type LoadState, resistanceOf, type RotationCode } from './method';

/** A failure mode with the load at which the curve meets it. */
export interface Crossing {
  readonly mode: FailureMode;
  readonly load: Kilonewtons;
}

const SAMPLES = 80;

const sample = (most: number, extra: readonly number[]): number[] =>
  [...Array.from({ length: SAMPLES + 1 }, (_, index) => (most * index) / SAMPLES), ...extra].sort(
    (a, b) => a - b,
  );

export function chartOf(
  code: RotationCode,
  state: LoadState,
  modes: readonly FailureMode[],
  crossings: readonly Crossing[],
  failure: { readonly rule: string; readonly load: Kilonewtons },
): LoadRotationChart {
  const { bending, demand } = state;
  const onCurve = (load: Kilonewtons): ChartPoint => ({ rotation: bending.rotationAt(load), load });
  const { flexuralLoad } = bending;
  const top =
    flexuralLoad < Infinity ? flexuralLoad : 1.2 * Math.max(demand.V, ...crossings.map(({ load }) => load));
  const widest = 1.25 * bending.rotationAt(top);
  const intersection = onCurve(failure.load);
  const rotations = sample(widest, [intersection.rotation]);
  return {
    axis: code.rotation.axis,
    curve: [
      ...sample(top, [failure.load]).map(onCurve),
      ...(flexuralLoad < Infinity ? [{ rotation: widest, load: flexuralLoad }] : []),
    ],
    criteria: modes.map((mode) => ({
      rule: mode.rule,
      title: message(`rotation.check.${mode.rule}`),
      symbol: mode.symbol,
      applies: crossings.some((crossing) => crossing.mode === mode),
      points: rotations.map((rotation) => ({ rotation, load: resistanceOf(mode, state, rotation) })),
    })),
    // A load beyond the flexural limit has no place on the curve: it is drawn above the curve's knee.
    design: { rotation: bending.rotationAt(Math.min(demand.V, flexuralLoad)), load: demand.V },
    governing: { rule: failure.rule, ...intersection },
  };
}
