import { citing } from '../../result/sources';

export const en = citing('EN 1992-1-1');
export const din = citing('DIN EN 1992-1-1/NA');
/** Hilti's "Renforcement au poinçonnement d'éléments en béton" (2025), which sets out both codes and the rods. */
export const hilti = citing('Hilti 2025');
