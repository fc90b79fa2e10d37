import { z } from 'zod';
import { positiveLength } from '../../design/fields';
import { LIMITS } from '../../design/limits';
import { railFields } from '../../layout/schema';

export const ANCOPLUS_DIAMETERS = [10, 12, 14, 16, 20, 25, 30] as const;

export const ancoplusSchema = z.strictObject({
  system: z.literal('ancoplus'),
  ...railFields,
  /** Over both heads. Absent: the stud reaches the outer face of the flexural reinforcement. */
  height: positiveLength.optional(),
  /** To the compression face, in degrees. Absent: 90. */
  angle: z.number().positive().max(90).optional(),
  /** The first stud's distance from the face as measured on site, for single rails. */
  asBuilt: z
    .array(z.strictObject({ index: z.int().nonnegative(), first: positiveLength }))
    .max(LIMITS.elementsPerRow)
    .optional(),
});

export type Ancoplus = z.infer<typeof ancoplusSchema>;
