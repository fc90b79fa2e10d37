import { OWN_CHOICE } from '../../result/sources';
import type { Source } from '../../result/types';
import type { Site } from '../../site/site';
import { designYieldStrength, tex } from '../term';
import { type CrackModel, yieldRotation } from './formulas';
import type { RotationRule } from './method';
import type { RotationParameters } from './parameters';
import { levelOf, RADIUS_PER_SPAN } from './radii';
import { rotationSteps, stripSteps } from './steps';
import { momentShare } from './strip-moment';

const AXIS = { symbol: '\\psi', unit: '' } as const;

/** The rotation ψ of the critical shear crack theory. Its factor is `approximate` below level 3, and there `analysed`. */
export function psiOf(
  site: Site,
  parameters: RotationParameters,
  { d, Es }: CrackModel,
  { approximate, analysed, source }: { approximate: number; analysed: number; source: Source },
): RotationRule {
  const level = levelOf(site, parameters);
  const factor = level === 3 ? analysed : approximate;
  const fsd = designYieldStrength(site.properties.fyk, parameters.factors).value;
  const backed = (basis: Source['basis']): Source => ({ clause: source.clause, basis });
  return {
    axis: AXIS,
    source,
    atYield: ({ axis, rs }) => ({
      value: yieldRotation(factor, rs, d, fsd, Es),
      formula: tex`${factor} \cdot \frac{[rs${axis}]}{[d]} \cdot \frac{[fsd]}{[Es]}`,
    }),
    levelOneRatio: approximate / factor,
    momentIndex: 'sd',
    momentShare({ stripWidth }, axis, { course, edgeWidth }, e) {
      const width =
        edgeWidth === undefined
          ? { value: stripWidth, formula: '[bs]' }
          : { value: Math.min(stripWidth, edgeWidth), formula: tex`\min([bs]; [bsr${axis}])` };
      const { value, formula } = momentShare(course, { e: { value: e, formula: tex`[eu${axis}]` }, width });
      return {
        value,
        formula,
        source: backed(course === 'skew' ? 'choice' : 'second-hand'),
        inputs(trace) {
          const [step, i] = [stripSteps(trace, axis, course), axis.toLowerCase()];
          step('eu', e, `e_{u,${i}}`, 'mm');
          const widthSource = backed(course === 'corner' ? 'unconfirmed' : 'second-hand');
          if (edgeWidth !== undefined) step('bsr', edgeWidth, `b_{sr,${i}}`, 'mm', undefined, widthSource);
        },
      };
    },
    values: (psi) => ({ psi }),
    explainRadii(trace, { stripWidth }, strips) {
      for (const { radius, place } of strips) {
        const { axis, span, nominal, toEdge, rs } = radius;
        const [step, i] = [stripSteps(trace, axis, place.course), axis.toLowerCase()];
        const symbol = `r_{s,${i}}`;
        if (span === undefined) step('rs', nominal, symbol, 'mm');
        else {
          step('span', span, `l_${i}`, 'mm');
          step('rs', nominal, symbol, 'mm', `${RADIUS_PER_SPAN} \\cdot [span${axis}]`, backed('second-hand'));
        }
        if (toEdge === undefined) continue;
        step('toEdge', toEdge, `a_${i}`, 'mm');
        step('rs', rs, symbol, 'mm', `\\max([rs${axis}]; [toEdge${axis}])`, OWN_CHOICE);
      }
      const width = '\\min\\left(1.5 \\cdot \\sqrt{[rsX] \\cdot [rsY]}; [spanX]; [spanY]\\right)';
      if (level < 3) rotationSteps(trace)('bs', stripWidth, 'b_s', 'mm', width, backed('second-hand'));
    },
  };
}
