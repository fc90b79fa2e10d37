import type { Millimetres } from '../../design/fields';
import type { Site } from '../../site/site';
import { requireCovered } from '../load-rotation/assess';
import { rotationSteps } from '../load-rotation/explain';
import { effectiveAggregate, GAMMA_S } from '../load-rotation/formulas';
import type { RotationCode } from '../load-rotation/method';
import { explainAggregate } from '../load-rotation/psi';
import { levelOf } from '../load-rotation/radii';
import { sia2003 } from '../load-rotation/sources';
import { explainSiaStrengths } from '../sia262-2013/code';
import { aggregateFactor, compressiveStrength, shearStressLimit } from '../sia262-2013/formulas';

/** k_r, from r_y in metres. SIA 262:2003 (52). */
export function sizeAndFlexureFactor(ry: number, d: Millimetres): number {
  return Math.max(1 / (0.45 + 0.9 * ry), 1 / (1 + (2.2 * d) / 1000));
}

/** SIA 262:2003, 4.3.6. The plastic radius r_y takes the rotation's place. */
export function sia2003Code(site: Site): RotationCode {
  requireCovered(site, 100, false);
  const { d, properties } = site;
  const { fck, fyk } = properties;
  const kg = aggregateFactor(effectiveAggregate(properties.dg, fck), 1);
  const ks = Math.max(1, fyk / GAMMA_S / 435);
  const tau = shearStressLimit(fck);
  const unconfirmed = sia2003('4.3.6', 'unconfirmed');
  return {
    id: 'sia262-2003',
    level: levelOf(site),
    fcd: compressiveStrength(fck),
    axis: { symbol: 'r_y', unit: 'm' },
    sources: { perimeter: unconfirmed, rotation: sia2003('Eq. 52'), concrete: sia2003('4.3.6.3') },
    concrete: (ry) => sizeAndFlexureFactor(ry, d) * tau,
    yieldRotation: (span) => (0.15 * span * kg * ks) / 1000,
    yieldFormula: (span) => `0.15 \\cdot \\frac{[${span}]}{1000} \\cdot [kg] \\cdot [ks]`,
    values: (ry) => ({ ry, kr: sizeAndFlexureFactor(ry, d) }),
    explainMaterials(trace) {
      const step = rotationSteps(trace);
      explainSiaStrengths(trace, fck, sia2003);
      explainAggregate(trace, properties);
      step('kg', kg, 'k_g', '', '\\frac{48}{16 + [dg]}', unconfirmed);
      step('ks', ks, 'k_s', '', '\\max\\left(\\frac{[fsd]}{435}; 1\\right)', unconfirmed);
    },
    explainFactor(trace, ry) {
      const formula =
        '\\max\\left(\\frac{1}{0.45 + 0.9 \\cdot [rotation]}; \\frac{1}{1 + 2.2 \\cdot [d] / 1000}\\right)';
      rotationSteps(trace)('kr', sizeAndFlexureFactor(ry, d), 'k_r', '', formula, sia2003('Eq. 52'));
    },
  };
}
