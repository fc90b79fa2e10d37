import { z } from 'zod';
import { positiveLength } from '../../design/fields';
import { rowsSchema } from '../../layout/schema';

/** Each element is one vertical leg. */
export const linksSchema = z.strictObject({
  system: z.literal('links'),
  diameter: positiveLength,
  rows: rowsSchema,
  /** Model Code: the links have their full anchorage length on the compression side. */
  wellAnchored: z.boolean().optional(),
});

export type Links = z.infer<typeof linksSchema>;
