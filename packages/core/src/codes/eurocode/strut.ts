import type { Millimetres } from '../../design/fields';
import type { Load } from '../../design/schema';
import { OutOfScope } from '../../messages/message';
import { resistanceCheck } from '../../result/checks';
import type { ResistanceCheck } from '../../result/types';
import { type Term, tex } from '../term';
import type { Annex } from './annex';
import { shearStress } from './formulas';
import { loadedPerimeter, unshadowedShare } from './geometry';
import type { PlainSlab, Section } from './section';
import { en, hilti } from './sources';

/** The strut at the support's face. EN 1992-1-1:2004+A1, 6.4.5 (3). */
export interface FaceStrut {
  /** u0 without the openings' shadows. */
  readonly length: Millimetres;
  readonly vEd: Term;
  readonly nu: Term;
  readonly vRdMax: Term;
}

/** None where the annex has no such check. */
export function faceStrut(
  { perimeters, annex, concrete }: PlainSlab,
  section: Section,
  load: Load,
): FaceStrut | undefined {
  const rule = annex.faceStrut;
  if (!rule) return undefined;
  const length = loadedPerimeter(perimeters, section.perimeter, annex) * unshadowedShare(perimeters);
  if (length < 1) throw new OutOfScope('scope.noPerimeter', { distance: 0 });
  const nu = rule.efficiency(concrete.fck);
  return {
    length,
    vEd: {
      value: shearStress(section.beta.value, load.V, length, perimeters.site.d),
      formula: tex`\frac{[beta] \cdot [V] \cdot 10^3}{[u0Net] \cdot [d]}`,
      source: hilti('Eq. 13'),
    },
    nu,
    vRdMax: {
      value: rule.factor.value * nu.value * concrete.fcd.value,
      formula: tex`${rule.factor.value} \cdot [nu] \cdot [fcd]`,
      source: rule.factor.source,
    },
  };
}

export function faceStrutCheck({ vEd, vRdMax }: FaceStrut): ResistanceCheck {
  return resistanceCheck(
    { rule: 'faceStrut', unit: 'MPa', ...en('6.4.5 (3)') },
    ['v_{Ed,0}', vEd.value],
    ['v_{Rd,max,0}', vRdMax.value],
  );
}

/** v_Rd,max on the control perimeter. */
export function strutLimit({ concrete: { vStrut } }: PlainSlab, section: Section, { kMax }: Annex): Term {
  return {
    value: kMax.value * vStrut.value * section.enhancement,
    formula: tex`${kMax.value} \cdot ${vStrut.formula}`,
    source: kMax.source,
  };
}

/** `annex` is the slab's, as any reinforcement amends it. */
export function strutCheck(slab: PlainSlab, section: Section, annex: Annex): ResistanceCheck {
  const { value, symbol, source } = annex.strutResistance(strutLimit(slab, section, annex).value);
  return resistanceCheck({ rule: 'strut', unit: 'MPa', ...source }, ['v_{Ed}', section.vEd], [symbol, value]);
}
