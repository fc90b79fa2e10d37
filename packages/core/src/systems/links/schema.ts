import { z } from 'zod';
import { barDiameter } from '../../design/fields';
import { field, fieldGroup } from '../../fields/description';
import { rowsSchema } from '../../layout/schema';

/** Each element is one vertical leg. */
export const linksSchema = fieldGroup('links', {
  system: z.literal('links'),
  diameter: field(barDiameter, { label: 'field.diameter' }),
  rows: rowsSchema,
  /** Model Code: the links have their full anchorage length on the compression side. */
  wellAnchored: field(z.boolean().optional(), { readAs: 'wellAnchored' }),
});

export type Links = z.infer<typeof linksSchema>;
