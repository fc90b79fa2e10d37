import { OWN_CHOICE } from '../../result/sources';
import { stepWriter, type Trace, type WriteStep } from '../../result/trace';
import type { Source } from '../../result/types';
import { explainFade } from '../../site/fade';
import { type LoadedStrip, momentAt, type Strip, stripRotation } from './bending';
import type { ControlZone } from './control';
import { givenResistance } from './flexure';
import type { LoadState, RotationCode } from './method';
import { RADIUS_PER_SPAN } from './radii';
import type { Course } from './strip-moment';

/** Writes steps of one direction: their ids end in its axis, and their titles name it. */
function stripSteps(trace: Trace, { axis, place: { course } }: Strip): WriteStep {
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

function shareFormula(course: Course, e: string | undefined, width: string): string {
  const base = (over: string): string => (e ? `\\frac{1}{8} + \\frac{[${e}]}{${over}}` : '\\frac{1}{8}');
  const term = base(course === 'interior' || course === 'along' ? `2 \\cdot ${width}` : width);
  if (course === 'interior' || course === 'across') return `\\left(${term}\\right)`;
  return `\\max\\left(${term}; \\frac{1}{${course === 'corner' ? 2 : 4}}\\right)`;
}

/** SIA 262:2003 works with the span, so a pad's reach is given to it as one. */
function explainRadius(trace: Trace, code: RotationCode, strip: Strip): void {
  const { axis, span, nominal, toEdge, rs } = strip.radius;
  const [step, i] = [stripSteps(trace, strip), axis.toLowerCase()];
  const isOld = code.id === 'sia262-2003';
  if (span !== undefined) step('span', span, `l_${i}`, 'mm');
  const fromSpan = span === undefined ? undefined : `${RADIUS_PER_SPAN} \\cdot [span${axis}]`;
  const source: Source = { ...code.sources.rotation, basis: 'second-hand' };
  if (!isOld) step('rs', nominal, `r_{s,${i}}`, 'mm', fromSpan, fromSpan ? source : undefined);
  if (toEdge === undefined) return;
  step('toEdge', toEdge, `a_${i}`, 'mm');
  if (!isOld) return step('rs', rs, `r_{s,${i}}`, 'mm', `\\max([rs${axis}]; [toEdge${axis}])`, OWN_CHOICE);
  const longer = `\\max\\left([span${axis}]; \\frac{[toEdge${axis}]}{${RADIUS_PER_SPAN}}\\right)`;
  step('span', rs / RADIUS_PER_SPAN, `l_${i}`, 'mm', longer, OWN_CHOICE);
}

function explainMoment(
  trace: Trace,
  zone: ControlZone,
  code: RotationCode,
  loaded: LoadedStrip,
  V: number,
): void {
  const { strip, e, mSd } = loaded;
  const { axis, place } = strip;
  const { course, edgeWidth } = place;
  const [step, i] = [stripSteps(trace, strip), axis.toLowerCase()];
  if (!mSd) return;
  if (code.level === 3) return step('mSdGiven', mSd.value, `m_{sd,${i}}`, 'kNm/m');
  const isOld = code.id === 'sia262-2003';
  const { rotation: source } = code.sources;
  if (!isOld) step('eu', e, `e_{u,${i}}`, 'mm');
  const isNarrowed = !isOld && edgeWidth !== undefined;
  if (isNarrowed)
    step('bsr', edgeWidth, `b_{sr,${i}}`, 'mm', undefined, {
      ...source,
      basis: course === 'corner' ? 'unconfirmed' : 'second-hand',
    });
  const width = isNarrowed ? `\\min([bs]; [bsr${axis}])` : '[bs]';
  const formula = `[Vd] \\cdot ${shareFormula(course, isOld ? undefined : `eu${axis}`, width)}`;
  const basis = course === 'skew' ? 'choice' : isOld ? 'unconfirmed' : 'second-hand';
  const symbol = `m_{${isOld ? 0 : 's'}d,${i}}`;
  step('mSd', momentAt(zone, code, place, V, e), symbol, 'kNm/m', formula, { ...source, basis });
  explainFade(trace, `mSd${axis}`, symbol, 'kNm/m', mSd);
}

function explainStrip(
  trace: Trace,
  zone: ControlZone,
  code: RotationCode,
  loaded: LoadedStrip,
  V: number,
): void {
  const { axis, mRd } = loaded.strip;
  const [step, i] = [stripSteps(trace, loaded.strip), axis.toLowerCase()];
  const given = givenResistance(zone.site, axis);
  if (given !== undefined) step('mRd', given, `m_{Rd,${i}}`, 'kNm/m');
  else if (mRd !== undefined) {
    step('rho', zone.site.properties[`rho${axis}`] ?? 0, `\\rho_${i}`, '');
    const lever = `\\left(1 - \\frac{[rho${axis}] \\cdot [fsd]}{2 \\cdot [fcd]}\\right)`;
    step(
      'mRd',
      mRd,
      `m_{Rd,${i}}`,
      'kNm/m',
      `\\frac{[rho${axis}] \\cdot [fsd] \\cdot [d${i}]^2 \\cdot ${lever}}{1000}`,
    );
  }
  explainMoment(trace, zone, code, loaded, V);
  const moment = `[${code.level === 3 ? 'mSdGiven' : 'mSd'}${axis}]`;
  if (loaded.flexuralLoad < Infinity) {
    step('Vflex', loaded.flexuralLoad, `V_{flex,${i}}`, 'kN', `[Vd] \\cdot \\frac{[mRd${axis}]}{${moment}}`);
  }
  const share = code.level === 1 ? '' : ` \\cdot \\left(\\frac{${moment}}{[mRd${axis}]}\\right)^{1.5}`;
  const formula = code.yieldFormula(`span${axis}`, `rs${axis}`) + share;
  const { symbol, unit } = code.axis;
  step(
    'rotation',
    stripRotation(code, loaded, V),
    `{${symbol}}_{${i}}`,
    unit,
    formula,
    code.sources.rotation,
  );
}

export function explainRotation(trace: Trace, zone: ControlZone, code: RotationCode, state: LoadState): void {
  const { bending, demand, rotation } = state;
  const isOld = code.id === 'sia262-2003';
  const step = stepWriter(trace, 'rotation.step');
  trace.section('rotation.section.rotation', { level: isOld ? 'none' : String(code.level) });
  for (const { strip } of bending.strips) explainRadius(trace, code, strip);
  if (!isOld && code.level < 3) {
    const width = '\\min\\left(1.5 \\cdot \\sqrt{[rsX] \\cdot [rsY]}; [spanX]; [spanY]\\right)';
    step('bs', zone.stripWidth, 'b_s', 'mm', width, { ...code.sources.rotation, basis: 'second-hand' });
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
