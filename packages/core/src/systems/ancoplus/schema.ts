import { z } from 'zod';
import { positiveLength } from '../../design/fields';
import { field, fieldGroup } from '../../fields/description';
import { measuredRailsSchema, railFields } from '../../layout/schema';

export const ANCOPLUS_DIAMETERS = [10, 12, 14, 16, 20, 25, 30] as const;

export const ancoplusSchema = fieldGroup('ancoplus', {
  system: z.literal('ancoplus'),
  ...railFields,
  diameter: field(railFields.diameter, { label: 'field.ancoplus.diameter', offered: ANCOPLUS_DIAMETERS }),
  /** Over both heads. Absent: the stud reaches the outer face of the flexural reinforcement. */
  height: field(positiveLength.optional(), { whenAbsent: 'field.ancoplus.toCover' }),
  /** To the compression face. */
  angle: field(z.number().positive().max(90).optional(), { unit: '°', fallback: 90 }),
  asBuilt: measuredRailsSchema,
});

export type Ancoplus = z.infer<typeof ancoplusSchema>;
