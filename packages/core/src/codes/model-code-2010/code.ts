import type { Site } from '../../site/site';
import { requireCovered } from '../load-rotation/assess';
import { rotationSteps } from '../load-rotation/explain';
import { effectiveAggregate, GAMMA_C } from '../load-rotation/formulas';
import type { CrackCode } from '../load-rotation/method';
import { explainAggregate, psiOf } from '../load-rotation/psi';
import { modelCode } from '../load-rotation/sources';
import { aggregateFactor, modelCodeCrackModel, rotationFactor } from './formulas';

const source = modelCode('7.3.5', 'second-hand');

/** fib Model Code 2010, 7.3.5. */
export function modelCode2010(site: Site): CrackCode {
  requireCovered(site, 120, false);
  const { d, properties } = site;
  const { fck } = properties;
  const dg = effectiveAggregate(properties.dg, fck);
  const model = modelCodeCrackModel(d, fck, dg);
  const kdg = aggregateFactor(dg);
  return {
    id: 'mc2010',
    ...psiOf(site, model),
    fcd: fck / GAMMA_C,
    sources: { perimeter: source, rotation: source, concrete: source },
    steelSources: {
      stress: source,
      force: source,
      strut: source,
      detailing: { ...source, basis: 'unconfirmed' },
    },
    explainMaterials(trace) {
      const step = rotationSteps(trace);
      step('Es', model.Es, 'E_s', 'MPa');
      step('fcd', fck / GAMMA_C, 'f_{cd}', 'MPa', '\\frac{[fck]}{[gammaC]}');
      step('tau', model.strutCap, '\\tau_{cd}', 'MPa', '\\frac{\\sqrt{[fck]}}{[gammaC]}', source);
      explainAggregate(trace, properties);
      step('kg', kdg, 'k_{dg}', '', '\\max\\left(\\frac{32}{16 + [dg]}; 0.75\\right)', source);
    },
    explainFactor(trace, psi) {
      const formula =
        '\\min\\left(\\frac{1}{1.5 + 0.9 \\cdot [kg] \\cdot [rotation] \\cdot [d]}; 0.6\\right)';
      rotationSteps(trace)('kr', rotationFactor(psi, d, kdg), 'k_\\psi', '', formula, source);
    },
    explainReinforced(trace, psi) {
      const step = rotationSteps(trace);
      step('fbd', model.bond, 'f_{bd}', 'MPa', undefined, source);
      trace.step('krStrut', rotationFactor(psi, d, kdg), { title: 'rotation.step.kr', symbol: 'k_\\psi' });
      step('kCc', 1, 'k_{cc}', '', undefined, source);
    },
  };
}
