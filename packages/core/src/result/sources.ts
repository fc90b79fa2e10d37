import type { Basis, Source } from './types';

/** Cites places in one publication. */
export const citing =
  (publication: string) =>
  (place: string, basis?: Basis): Source =>
    basis ? { clause: `${publication}, ${place}`, basis } : { clause: `${publication}, ${place}` };

/** For a step or a rule that no publication states. */
export const OWN_CHOICE: Source = { clause: 'Punchline', basis: 'choice' };
