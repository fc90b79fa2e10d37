import type { Site } from '../../site/site';
import { explainAggregate } from '../load-rotation/explain';
import { effectiveAggregate } from '../load-rotation/formulas';
import type { CrackCode } from '../load-rotation/method';
import type { RotationParameters } from '../load-rotation/parameters';
import { psiOf } from '../load-rotation/psi';
import { levelOf } from '../load-rotation/radii';
import { rotationSteps, rotationTerms } from '../load-rotation/steps';
import {
  aggregateFactor,
  bondStrength,
  compressiveStrength,
  concreteFactors,
  ROTATION_FACTOR,
  shearStressLimit,
  siaCrackModel,
} from './formulas';
import { duraReport, sia } from './sources';

/** SIA 262:2013, 4.3.6. */
export function sia2013Code(site: Site, parameters: RotationParameters): CrackCode {
  const { d, properties } = site;
  const { fck, concrete } = properties;
  const { factors } = parameters;
  const level = levelOf(site, parameters);
  const dg = effectiveAggregate(properties.dg, fck);
  const model = siaCrackModel(d, fck, dg, concrete, factors);
  const { kc, kSup, kCc } = concreteFactors(concrete);
  const [fcd, tau, kg] = [
    compressiveStrength(fck, factors),
    shearStressLimit(fck, factors),
    aggregateFactor(dg, kc),
  ];
  return {
    parameters,
    level,
    fcd: fcd.value,
    tau: tau.value,
    model,
    concrete: model.concrete,
    rotation: psiOf(site, parameters, model, {
      approximate: 1.5,
      analysed: 1.2,
      source: sia('Eq. 59', level === 2 ? undefined : 'second-hand'),
    }),
    systemFactor: () => 2,
    leastSteel: undefined,
    sources: { perimeter: sia('4.3.6', 'second-hand'), concrete: sia('Eq. 57') },
    steelSources: {
      stress: sia('Eq. 68'),
      force: sia('Eq. 67'),
      strut: sia('Eq. 69'),
      detailing: sia('5.5.3', 'second-hand'),
    },
    explainMaterials(trace) {
      const [step, write] = [rotationSteps(trace), rotationTerms(trace)];
      step('Es', model.Es, 'E_s', 'MPa');
      write('fcd', 'f_{cd}', 'MPa', fcd);
      write('tau', '\\tau_{cd}', 'MPa', tau);
      explainAggregate(trace, properties);
      step('kc', kc, 'k_c', '', undefined, duraReport('4.1'));
      write('kg', 'k_g', '', kg);
    },
    explainFactor(trace, psi) {
      const step = rotationSteps(trace);
      const { at, formula, source } = ROTATION_FACTOR;
      const free = at(psi, d, kg.value);
      step('krStrut', free, "k'_r", '', formula.toString(), source);
      step('kSup', kSup, 'k_{sup}', '', undefined, duraReport('4.1'));
      step('kr', Math.min(free, kSup), 'k_r', '', '\\min\\left([krStrut]; [kSup]\\right)', source);
    },
    explainReinforced(trace) {
      rotationTerms(trace)('fbd', 'f_{bd}', 'MPa', bondStrength(fck, factors));
      rotationSteps(trace)('kCc', kCc, 'k_{cc}', '', undefined, duraReport('4.2'));
    },
  };
}
