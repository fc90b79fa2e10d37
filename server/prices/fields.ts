import { z } from 'zod';
import { storedText } from '../fields';

/** Text of several lines, such as an address. */
export const linesField = storedText
  .regex(/^[\P{Cc}\n]*$/u)
  .trim()
  .max(2000);

export const FORMATS = ['pdf', 'xlsx', 'csv-ch', 'csv-de', 'csv-en'] as const;
export const formatField = z.enum(FORMATS);
export type Format = z.infer<typeof formatField>;
