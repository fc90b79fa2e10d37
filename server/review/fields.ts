import { LIMITS } from '@punchline/core';
import { z } from 'zod';
import { storedText } from '../fields';

export const MAX_NOTE_LENGTH = 4000;

/** Lines of text. PostgreSQL can store neither a NUL nor half of a surrogate pair. */
export const noteField = z
  .string()
  .trim()
  .max(MAX_NOTE_LENGTH)
  .regex(/^[^\0\p{Cs}]*$/u);

/** It may hold a NUL, so it is only ever stored inside JSON text. */
export const labelField = storedText.max(LIMITS.labelLength);
export const partField = z.object({ kind: z.enum(['support', 'joint']), slab: labelField, id: labelField });
