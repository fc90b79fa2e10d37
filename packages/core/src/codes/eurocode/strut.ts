import type { Megapascals, Millimetres } from '../../design/fields';
import type { Load } from '../../design/schema';
import { OutOfScope } from '../../messages/message';
import { resistanceCheck } from '../../result/checks';
import type { ResistanceCheck } from '../../result/types';
import { shearStress, strutEfficiency } from './formulas';
import { loadedPerimeter, unshadowedShare } from './geometry';
import type { PlainSlab, Section } from './section';
import { en, hilti } from './sources';
import type { EurocodeSteel } from './steel';

/** The strut at the support's face. EN 1992-1-1:2004+A1, 6.4.5 (3). */
export interface FaceStrut {
  /** u0 without the openings' shadows. */
  readonly length: Millimetres;
  readonly vEd: Megapascals;
  readonly nu: number;
  readonly vRdMax: Megapascals;
}

export function faceStrut(
  { perimeters, annex, concrete }: PlainSlab,
  section: Section,
  load: Load,
): FaceStrut {
  const { d, properties } = perimeters.site;
  const length = loadedPerimeter(perimeters, section.perimeter, annex) * unshadowedShare(perimeters);
  if (length < 1) throw new OutOfScope('scope.noPerimeter', { distance: 0 });
  const nu = strutEfficiency(properties.fck);
  return {
    length,
    vEd: shearStress(section.beta.value, load.V, length, d),
    nu,
    vRdMax: 0.4 * nu * concrete.fcd,
  };
}

export function faceStrutCheck({ vEd, vRdMax }: FaceStrut): ResistanceCheck {
  return resistanceCheck(
    { rule: 'faceStrut', unit: 'MPa', ...en('6.4.5 (3)') },
    ['v_{Ed,0}', vEd],
    ['v_{Rd,max,0}', vRdMax],
  );
}

/** v_Rd,max on the control perimeter, before a rod's k_d. */
export function strutLimit({ annex, concrete }: PlainSlab, { enhancement }: Section): Megapascals {
  return annex.kMax * concrete.vStrut * enhancement;
}

export function strutCheck(
  slab: PlainSlab,
  section: Section,
  rods?: EurocodeSteel['postInstalled'],
): ResistanceCheck {
  return resistanceCheck(
    { rule: 'strut', unit: 'MPa', ...(rods ? hilti('Eq. 20') : slab.annex.kMaxSource) },
    ['v_{Ed}', section.vEd],
    [rods ? 'k_d \\cdot v_{Rd,max}' : 'v_{Rd,max}', (rods?.kD ?? 1) * strutLimit(slab, section)],
  );
}
