import type { Basis, Source } from '../../result/types';

const from =
  (publication: string) =>
  (place: string, basis?: Basis): Source =>
    basis ? { clause: `${publication}, ${place}`, basis } : { clause: `${publication}, ${place}` };

export const en = from('EN 1992-1-1');
export const din = from('DIN EN 1992-1-1/NA');
/** Hilti's "Renforcement au poinçonnement d'éléments en béton" (2025), which sets out both codes and the rods. */
export const hilti = from('Hilti 2025');
