import type { Megapascals, Millimetres } from '../../design/fields';
import { OutOfScope } from '../../messages/message';
import type { Perimeters } from '../../site/perimeters';
import { requireGiven, requireWithin } from '../../site/plausibility';
import type { Annex } from './annexes';
import {
  dinLeastStrengthFactor,
  GAMMA_C,
  GAMMA_S,
  leastShearStrength,
  PRESTRESS_FACTOR,
  shearStrength,
  sizeFactor,
} from './formulas';

/** The concrete's design strengths at one support, before a foundation's factor 2d/a. */
export interface Concrete {
  readonly fcd: Megapascals;
  readonly rho: number;
  readonly k: number;
  readonly leastFactor: number;
  readonly vMin: Megapascals;
  /** With the TeX formula that applies. */
  readonly CRdc: { readonly value: number; readonly formula: string };
  readonly sigmaCp: Megapascals;
  /** Without prestress. */
  readonly v0: Megapascals;
  readonly vRdc: Megapascals;
  /** What v_Rd,max is a multiple of. */
  readonly vStrut: Megapascals;
  /** What the concrete carries three quarters of beside the steel. */
  readonly vBesideSteel: Megapascals;
  readonly vOut: Megapascals;
}

/** Hilti 2025, Table 5. */
function strengthFactor(perimeters: Perimeters, annex: Annex): Concrete['CRdc'] {
  const { d, isFoundation, support } = perimeters.site;
  const usual = { value: 0.18 / GAMMA_C, formula: '\\frac{0.18}{[gammaC]}' };
  if (!annex.german) return usual;
  if (isFoundation) return { value: 0.15 / GAMMA_C, formula: '\\frac{0.15}{[gammaC]}' };
  const u0: Millimetres = perimeters.faceLength();
  if (support.shape.type === 'circle' && u0 > 12 * d) {
    return {
      value: Math.max((12 * d * 0.18) / u0, 0.15) / GAMMA_C,
      formula:
        '\\max\\left(\\frac{12 \\cdot [d]}{[u0]} \\cdot \\frac{0.18}{[gammaC]}; \\frac{0.15}{[gammaC]}\\right)',
    };
  }
  if (u0 >= 4 * d || perimeters.area.beyond.length > 0) return usual;
  const { position, reentrant } = perimeters.at(2 * d);
  // The longer closed line, with this factor, may be the weaker one.
  if (position !== 'interior') perimeters.site.otherReadings.add('closed');
  if (position !== 'interior' && !reentrant) return usual;
  return {
    value: usual.value * ((0.1 * u0) / d + 0.6),
    formula: `${usual.formula} \\cdot \\left(0.1 \\cdot \\frac{[u0]}{[d]} + 0.6\\right)`,
  };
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
  const { d, properties } = perimeters.site;
  const { fck, fyk, concrete } = properties;
  requireWithin('fck', fck, [12, annex.largestFck, 'MPa']);
  if (concrete !== 'normal') throw new OutOfScope('scope.recycledConcrete');
  const fcd = (annex.alphaCc * fck) / GAMMA_C;
  const rho = Math.min(
    Math.sqrt(requireGiven('rhoX', properties.rhoX) * requireGiven('rhoY', properties.rhoY)),
    0.02,
    annex.german ? (0.5 * fcd * GAMMA_S) / fyk : Infinity,
  );
  const k = sizeFactor(d);
  const leastFactor = annex.german ? dinLeastStrengthFactor(d) : 0.0525;
  const vMin = leastShearStrength(leastFactor, k, fck);
  const CRdc = strengthFactor(perimeters, annex);
  const v0 = shearStrength(CRdc.value, k, rho, fck, vMin);

  const sigmaCp = prestressOf(perimeters, fcd);
  const vRdc = v0 + PRESTRESS_FACTOR * sigmaCp;
  // Where a rule leaves out part of a prestress, a tension still counts in full.
  const vStrut = Math.min(v0, vRdc);
  const vBesideSteel = annex.german
    ? Math.min(vRdc, v0 + 0.5 * PRESTRESS_FACTOR * Math.min(sigmaCp, 2))
    : vRdc;
  const vOut = annex.german ? shearStrength(0.15 / GAMMA_C, k, rho, fck, vMin) + 0.12 * sigmaCp : vRdc;
  if (Math.min(vRdc, vOut) <= 0) throw new OutOfScope('scope.tooMuchTension');
  return { fcd, rho, k, leastFactor, vMin, CRdc, sigmaCp, v0, vRdc, vStrut, vBesideSteel, vOut };
}
