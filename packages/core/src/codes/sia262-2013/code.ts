import type { Trace } from '../../result/trace';
import type { Site } from '../../site/site';
import { requireCovered } from '../load-rotation/assess';
import { rotationSteps } from '../load-rotation/explain';
import { effectiveAggregate } from '../load-rotation/formulas';
import type { CrackCode } from '../load-rotation/method';
import { explainAggregate, psiOf } from '../load-rotation/psi';
import { levelOf } from '../load-rotation/radii';
import { duraReport, sia } from '../load-rotation/sources';
import {
  aggregateFactor,
  compressiveStrength,
  concreteFactors,
  rotationFactor,
  shearStressLimit,
  siaCrackModel,
} from './formulas';

/** f_cd and τ_cd, which both editions share. */
export function explainSiaStrengths(trace: Trace, fck: number, cite: typeof sia): void {
  const step = rotationSteps(trace);
  const fcd = '\\min\\left(\\left(\\frac{30}{[fck]}\\right)^{1/3}; 1\\right) \\cdot \\frac{[fck]}{[gammaC]}';
  step('fcd', compressiveStrength(fck), 'f_{cd}', 'MPa', fcd, cite('design values', 'second-hand'));
  const tau = '\\frac{0.3 \\cdot \\sqrt{[fck]}}{[gammaC]}';
  step(
    'tau',
    shearStressLimit(fck),
    '\\tau_{cd}',
    'MPa',
    tau,
    cite === sia ? sia('Eq. 3') : cite('design values', 'second-hand'),
  );
}

/** SIA 262:2013, 4.3.6. */
export function sia2013Code(site: Site): CrackCode {
  requireCovered(site, 100, true);
  const { d, properties } = site;
  const { fck, concrete } = properties;
  const dg = effectiveAggregate(properties.dg, fck);
  const model = siaCrackModel(d, fck, dg, concrete);
  const { kc, kSup, kCc } = concreteFactors(concrete);
  const kg = aggregateFactor(dg, kc);
  return {
    id: 'sia262-2013',
    ...psiOf(site, model),
    fcd: compressiveStrength(fck),
    sources: {
      perimeter: sia('4.3.6', 'second-hand'),
      rotation: sia('Eq. 59', levelOf(site) === 2 ? undefined : 'second-hand'),
      concrete: sia('Eq. 57'),
    },
    steelSources: {
      stress: sia('Eq. 68'),
      force: sia('Eq. 67'),
      strut: sia('Eq. 69'),
      detailing: sia('5.5.3', 'second-hand'),
    },
    explainMaterials(trace) {
      const step = rotationSteps(trace);
      step('Es', model.Es, 'E_s', 'MPa');
      explainSiaStrengths(trace, fck, sia);
      explainAggregate(trace, properties);
      step('kc', kc, 'k_c', '', undefined, duraReport('4.1'));
      step('kg', kg, 'k_g', '', '[kc] \\cdot \\frac{48}{16 + [dg]}', sia('Eq. 37'));
    },
    explainFactor(trace, psi) {
      const step = rotationSteps(trace);
      const free = rotationFactor(psi, d, kg);
      step(
        'krStrut',
        free,
        "k'_r",
        '',
        '\\frac{1}{0.45 + 0.18 \\cdot [rotation] \\cdot [d] \\cdot [kg]}',
        sia('Eq. 58'),
      );
      step('kSup', kSup, 'k_{sup}', '', undefined, duraReport('4.1'));
      step('kr', Math.min(free, kSup), 'k_r', '', '\\min\\left([krStrut]; [kSup]\\right)', sia('Eq. 58'));
    },
    explainReinforced(trace) {
      const step = rotationSteps(trace);
      step(
        'fbd',
        model.bond,
        'f_{bd}',
        'MPa',
        '\\frac{0.7 \\cdot 2 \\cdot 0.3 \\cdot [fck]^{2/3}}{[gammaC]}',
        sia('Eq. 103'),
      );
      step('kCc', kCc, 'k_{cc}', '', undefined, duraReport('4.2'));
    },
  };
}
