import type { ResolvedProperties } from '../../design/properties';
import type { Trace } from '../../result/trace';
import type { Site } from '../../site/site';
import { rotationSteps } from './explain';
import { type CrackModel, effectiveAggregate, GAMMA_S, yieldRotation } from './formulas';
import type { CrackCode } from './method';
import { levelOf } from './radii';

type Shared = 'level' | 'axis' | 'model' | 'concrete' | 'yieldRotation' | 'yieldFormula' | 'values';

/** The rotation ψ, which SIA 262:2013 and the Model Code share. */
export function psiOf(site: Site, model: CrackModel): Pick<CrackCode, Shared> {
  const [{ d }, { fyk }, level] = [site, site.properties, levelOf(site)];
  const factor = level === 3 ? 1.2 : 1.5;
  return {
    level,
    axis: { symbol: '\\psi', unit: '' },
    model,
    concrete: model.concrete,
    yieldRotation: (_, rs) => yieldRotation(factor, rs, d, fyk / GAMMA_S, model.Es),
    yieldFormula: (_, rs) => `${factor} \\cdot \\frac{[${rs}]}{[d]} \\cdot \\frac{[fsd]}{[Es]}`,
    values: (psi) => ({ psi }),
  };
}

export function explainAggregate(trace: Trace, { dg, fck }: ResolvedProperties): void {
  const counted = effectiveAggregate(dg, fck);
  const source = { clause: 'Punchline', basis: fck > 70 ? 'unconfirmed' : 'choice' } as const;
  rotationSteps(trace)('dg', counted, 'd_g', 'mm', undefined, counted === dg ? undefined : source);
}
