import { distance, loopAround, ORIGIN, sweptArea } from '@punchline/geometry';
import type { ColumnPosition } from '../../design/schema';
import { citing, OWN_CHOICE } from '../../result/sources';
import { faded } from '../../site/fade';
import type { Site } from '../../site/site';
import type { ControlZone } from '../load-rotation/control';
import { explainAggregate } from '../load-rotation/explain';
import {
  eccentricityFactor,
  effectiveAggregate,
  equivalentDiameter,
  type RotationFactor,
} from '../load-rotation/formulas';
import type { RefinedKe } from '../load-rotation/ke';
import type { RotationCode, RotationRule } from '../load-rotation/method';
import type { RotationParameters } from '../load-rotation/parameters';
import { levelOf, RADIUS_PER_SPAN } from '../load-rotation/radii';
import { rotationSteps, rotationTerms, stripSteps } from '../load-rotation/steps';
import { momentShare } from '../load-rotation/strip-moment';
import { compressiveStrength, shearStressLimit } from '../sia262-2013/formulas';
import { SIA_262_2013 } from '../sia262-2013/parameters';
import { citedAs, designYieldStrength, type Term, tex } from '../term';

const sia2003 = citing('SIA 262:2003');
const unconfirmed = sia2003('4.3.6', 'unconfirmed');

/** The refined k_e takes no notice of an edge, so the approximate value caps it there. */
const capAt = ({ parameters }: ControlZone, position: ColumnPosition): number =>
  position === 'interior' ? 1 : parameters.approximateKe[position];

/** With e and b measured on the support. */
const KE_ON_SUPPORT: RefinedKe = {
  atControl(zone, reaction) {
    const { body, centre } = zone.site.footprint;
    const e = distance(reaction, centre);
    const b = equivalentDiameter(sweptArea(loopAround(body, 0), ORIGIN));
    const inputs: Term['inputs'] = (trace) => {
      rotationSteps(trace)('e', e, 'e', 'mm');
      rotationSteps(trace)('b', b, 'b', 'mm');
    };
    const free = { value: eccentricityFactor(e, b), formula: tex`\frac{1}{1 + [e] / [b]}`, inputs };
    const cap = capAt(zone, zone.control.perimeter.position);
    const own =
      cap < 1
        ? {
            value: Math.min(free.value, cap),
            formula: tex`\min\left(${free.formula}; ${cap}\right)`,
            source: sia2003('4.3.6', 'choice'),
            inputs,
          }
        : free;
    const { value, steps } = faded(
      own.value,
      zone.fades,
      ({ perimeter }) => capAt(zone, perimeter.position),
      'lower',
    );
    return { method: 'refined', value, steps, own };
  },
  beyond: (zone, _, { perimeter }) => capAt(zone, perimeter.position),
  measuresEachSection: false,
};

/** What differs from the edition of 2013. */
export const SIA_262_2003: RotationParameters = {
  ...SIA_262_2013,
  factors: { gammaC: 1.5, gammaS: 1.15 },
  coversMixedAggregate: false,
  isSuperseded: true,
  hasLevels: false,
  refinedKe: KE_ON_SUPPORT,
};

/** k_r, from r_y in metres. */
const SIZE_AND_FLEXURE: RotationFactor = {
  at: (ry, d) => Math.max(1 / (0.45 + 0.9 * ry), 1 / (1 + (2.2 * d) / 1000)),
  formula: tex`\max\left(\frac{1}{0.45 + 0.9 \cdot [rotation]}; \frac{1}{1 + 2.2 \cdot [d] / 1000}\right)`,
  source: sia2003('Eq. 52'),
};

/** The plastic radius r_y takes the rotation's place. It follows from the span, so a pad's reach is given as one. */
function plasticRadius(kg: number, ks: number, kr: (ry: number) => number): RotationRule {
  return {
    axis: { symbol: 'r_y', unit: 'm' },
    source: sia2003('Eq. 52'),
    atYield: ({ axis, rs }) => ({
      value: (0.15 * (rs / RADIUS_PER_SPAN) * kg * ks) / 1000,
      formula: tex`0.15 \cdot \frac{[span${axis}]}{1000} \cdot [kg] \cdot [ks]`,
    }),
    levelOneRatio: 1,
    momentIndex: '0d',
    // It has no term for the eccentricity.
    momentShare(_zone, _axis, { course }) {
      const { value, formula } = momentShare(course);
      return { value, formula, source: sia2003('Eq. 52', course === 'skew' ? 'choice' : 'unconfirmed') };
    },
    values: (ry) => ({ ry, kr: kr(ry) }),
    explainRadii(trace, _, strips) {
      for (const { radius, place } of strips) {
        const { axis, span, toEdge, rs } = radius;
        const [step, i] = [stripSteps(trace, axis, place.course), axis.toLowerCase()];
        if (span !== undefined) step('span', span, `l_${i}`, 'mm');
        if (toEdge === undefined) continue;
        step('toEdge', toEdge, `a_${i}`, 'mm');
        const longer = `\\max\\left([span${axis}]; \\frac{[toEdge${axis}]}{${RADIUS_PER_SPAN}}\\right)`;
        step('span', rs / RADIUS_PER_SPAN, `l_${i}`, 'mm', longer, OWN_CHOICE);
      }
    },
  };
}

/** SIA 262:2003, 4.3.6. */
export function sia2003Code(site: Site, parameters: RotationParameters): RotationCode {
  const { d, properties } = site;
  const { fck, fyk, dg } = properties;
  const { factors } = parameters;
  const fcd = citedAs(compressiveStrength(fck, factors), sia2003('design values', 'second-hand'));
  const tau = citedAs(shearStressLimit(fck, factors), sia2003('design values', 'second-hand'));
  const kg = {
    value: 48 / (16 + effectiveAggregate(dg, fck)),
    formula: tex`\frac{48}{16 + [dg]}`,
    source: unconfirmed,
  };
  const ks = {
    value: Math.max(1, designYieldStrength(fyk, factors).value / 435),
    formula: tex`\max\left(\frac{[fsd]}{435}; 1\right)`,
    source: unconfirmed,
  };
  const kr = (ry: number): number => SIZE_AND_FLEXURE.at(ry, d, kg.value);
  return {
    parameters,
    level: levelOf(site, parameters),
    fcd: fcd.value,
    tau: tau.value,
    concrete: (ry) => kr(ry) * tau.value,
    rotation: plasticRadius(kg.value, ks.value, kr),
    leastSteel: undefined,
    sources: { perimeter: unconfirmed, concrete: sia2003('4.3.6.3') },
    explainMaterials(trace) {
      const write = rotationTerms(trace);
      write('fcd', 'f_{cd}', 'MPa', fcd);
      write('tau', '\\tau_{cd}', 'MPa', tau);
      explainAggregate(trace, properties);
      write('kg', 'k_g', '', kg);
      write('ks', 'k_s', '', ks);
    },
    explainFactor(trace, ry) {
      const { formula, source } = SIZE_AND_FLEXURE;
      rotationTerms(trace)('kr', 'k_r', '', { value: kr(ry), formula, source });
    },
  };
}
