import type { Basis, Source } from './types';

/** Cites places in one publication. */
export const citing =
  (publication: string) =>
  (place: string, basis?: Basis): Source =>
    basis ? { clause: `${publication}, ${place}`, basis } : { clause: `${publication}, ${place}` };
