import type { Megapascals } from '../../design/fields';
import { OutOfScope } from '../../messages/message';
import type { Perimeters } from '../../site/perimeters';
import { requireGiven, requireWithin } from '../../site/plausibility';
import { type Formula, type Term, tex } from '../term';
import type { Annex } from './annex';
import { compressiveStrength, sizeFactor, withPrestress } from './formulas';

/** The concrete's design strengths at one support, before a foundation's factor 2d/a. */
export interface Concrete {
  readonly fck: Megapascals;
  readonly fcd: Term;
  readonly rho: Term;
  readonly k: Term;
  readonly CRdc: Term;
  readonly vMin: Term;
  /** Without prestress. */
  readonly v0: Term;
  readonly sigmaCp: Megapascals;
  readonly vRdc: Term;
  /** What v_Rd,max is a multiple of. */
  readonly vStrut: Formula;
}

function prestressOf({ site }: Perimeters, fcd: Megapascals): Megapascals {
  const { sigmaCp } = site.properties;
  const most = Math.round(5 * fcd) / 10;
  requireWithin('sigmaCp', sigmaCp, [-most, most, 'MPa']);
  // Eq. 6.50 has no term for it: compression is left out, and tension must not be.
  if (site.isFoundation && sigmaCp < 0) throw new OutOfScope('scope.foundationInTension');
  return site.isFoundation ? 0 : sigmaCp;
}

export function concreteOf(perimeters: Perimeters, annex: Annex): Concrete {
  const { site } = perimeters;
  const { fck, fyk, rhoX, rhoY, concrete: kind } = site.properties;
  requireWithin('fck', fck, [12, annex.largestFck, 'MPa']);
  if (kind !== 'normal') throw new OutOfScope('scope.recycledConcrete');
  const fcd = compressiveStrength(annex.alphaCc, fck, annex.factors);
  const mean = {
    value: Math.sqrt(requireGiven('rhoX', rhoX) * requireGiven('rhoY', rhoY)),
    formula: tex`\sqrt{[rhoX] \cdot [rhoY]}`,
  };
  const rho = annex.flexuralRatio(mean, fcd.value, fyk);
  const k = sizeFactor(site.d);
  const vMin = annex.leastStrength(site, k.value);
  const CRdc = annex.strengthFactor(perimeters);
  const v0 = annex.plainStrength({ CRdc, k, rho, fck, vMin });

  const sigmaCp = prestressOf(perimeters, fcd.value);
  const plain = { value: v0.value, formula: '[v0]' };
  const vRdc = withPrestress(plain, annex.k1, sigmaCp);
  // The strut gains nothing from a compression, and loses by a tension.
  const vStrut = sigmaCp > 0 ? plain : { value: vRdc.value, formula: '[vRdc]' };
  const concrete = { fck, fcd, rho, k, CRdc, vMin, v0, sigmaCp, vRdc, vStrut };
  if (Math.min(vRdc.value, annex.outerStrength(concrete).value) <= 0)
    throw new OutOfScope('scope.tooMuchTension');
  return concrete;
}
