import type { Basis, Source } from './types';

/** Cites places in one publication. Each clause is worded once, because rules cite on every check. */
export function citing(publication: string): (place: string, basis?: Basis) => Source {
  const clauses = new Map<string, string>();
  return (place, basis) => {
    let clause = clauses.get(place);
    if (clause === undefined) clauses.set(place, (clause = `${publication}, ${place}`));
    return basis ? { clause, basis } : { clause };
  };
}

/** For a step or a rule that no publication states. */
export const OWN_CHOICE: Source = { clause: 'Punchline', basis: 'choice' };
