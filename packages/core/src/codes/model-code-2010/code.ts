import { citing } from '../../result/sources';
import type { Site } from '../../site/site';
import { explainAggregate } from '../load-rotation/explain';
import { type CrackModel, effectiveAggregate, type RotationFactor } from '../load-rotation/formulas';
import { KE_ON_PERIMETER } from '../load-rotation/ke';
import type { CrackCode } from '../load-rotation/method';
import type { RotationParameters } from '../load-rotation/parameters';
import { psiOf } from '../load-rotation/psi';
import { levelOf } from '../load-rotation/radii';
import { rotationSteps, rotationTerms } from '../load-rotation/steps';
import { SIA_262_2013 } from '../sia262-2013/parameters';
import { stated, tex } from '../term';

const modelCode = citing('fib Model Code 2010');
const source = modelCode('7.3.5', 'second-hand');
const unconfirmed = modelCode('7.3.5', 'unconfirmed');

export const MODEL_CODE_2010: RotationParameters = {
  factors: { gammaC: 1.5, gammaS: 1.15 },
  largestFck: 120,
  coversMixedAggregate: false,
  isSuperseded: false,
  hasLevels: true,
  approximateKe: { interior: 0.9, edge: 0.7, corner: 0.65, wall: 0.75 },
  refinedKe: KE_ON_PERIMETER,
  // `leastSteel` takes its place.
  collapseProtectionBelow: undefined,
  // The Swiss limits stand in for its own, so their source is `unconfirmed`.
  detailing: SIA_262_2013.detailing,
};

/** k_ψ. */
const ROTATION_FACTOR: RotationFactor = {
  at: (psi, d, kdg) => Math.min(0.6, 1 / (1.5 + 0.9 * kdg * psi * d)),
  formula: tex`\min\left(\frac{1}{1.5 + 0.9 \cdot [kg] \cdot [rotation] \cdot [d]}; 0.6\right)`,
  source,
};

/** fib Model Code 2010, 7.3.5. */
export function modelCode2010(site: Site, parameters: RotationParameters): CrackCode {
  const { d, properties } = site;
  const { fck } = properties;
  const { gammaC } = parameters.factors;
  const fcd = { value: fck / gammaC, formula: tex`\frac{[fck]}{[gammaC]}` };
  const tau = { value: Math.sqrt(fck) / gammaC, formula: tex`\frac{\sqrt{[fck]}}{[gammaC]}`, source };
  const kdg = {
    value: Math.max(0.75, 32 / (16 + effectiveAggregate(properties.dg, fck))),
    formula: tex`\max\left(\frac{32}{16 + [dg]}; 0.75\right)`,
    source,
  };
  const kPsi = (psi: number): number => ROTATION_FACTOR.at(psi, d, kdg.value);
  const concrete = (psi: number): number => kPsi(psi) * tau.value;
  const model: CrackModel = {
    d,
    Es: 200_000,
    bond: 3,
    concrete,
    strut: (psi, kSys) => kSys * concrete(psi),
    strutCap: tau.value,
  };
  return {
    parameters,
    level: levelOf(site, parameters),
    fcd: fcd.value,
    tau: tau.value,
    model,
    concrete,
    rotation: psiOf(site, parameters, model, { approximate: 1.5, analysed: 1.2, source }),
    systemFactor: ({ kind, wellAnchored }) => (kind === 'stud' ? 2.8 : wellAnchored ? 2.4 : 2),
    leastSteel: stated(0.5, unconfirmed),
    sources: { perimeter: source, concrete: source },
    steelSources: { stress: source, force: source, strut: source, detailing: unconfirmed },
    explainMaterials(trace) {
      const write = rotationTerms(trace);
      write('Es', 'E_s', 'MPa', { value: model.Es });
      write('fcd', 'f_{cd}', 'MPa', fcd);
      write('tau', '\\tau_{cd}', 'MPa', tau);
      explainAggregate(trace, properties);
      write('kg', 'k_{dg}', '', kdg);
    },
    explainFactor(trace, psi) {
      rotationSteps(trace)('kr', kPsi(psi), 'k_\\psi', '', ROTATION_FACTOR.formula.toString(), source);
    },
    explainReinforced(trace, psi) {
      const step = rotationSteps(trace);
      step('fbd', model.bond, 'f_{bd}', 'MPa', undefined, source);
      trace.step('krStrut', kPsi(psi), { title: 'rotation.step.kr', symbol: 'k_\\psi' });
      step('kCc', 1, 'k_{cc}', '', undefined, source);
    },
  };
}
