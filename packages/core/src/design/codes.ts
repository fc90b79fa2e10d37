import type { CodeId } from './schema';

const EUROCODES: readonly CodeId[] = ['en1992-2004', 'din-en1992'];

/** Also takes a slab that is not valid, as a form shows it. */
export const isEurocode = ({ code }: { readonly code?: unknown }): boolean =>
  EUROCODES.some((each) => each === code);
