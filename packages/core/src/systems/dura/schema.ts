import { z } from 'zod';
import { degrees, elementCount, positiveLength } from '../../design/fields';
import { LIMITS } from '../../design/limits';

export const duraSchema = z.strictObject({
  system: z.literal('dura'),
  /** `legs` bars at each node of a square grid, out to `extent` from the support's face. */
  cages: z
    .strictObject({
      diameter: positiveLength,
      legs: z.int().min(1).max(4),
      spacing: positiveLength,
      extent: positiveLength,
    })
    .optional(),
  /** `legs` inclined legs around the support, which reach the compression side `extent` from its face. */
  sElements: z
    .strictObject({
      diameter: positiveLength,
      legs: elementCount,
      angle: z.number().positive().max(90),
      extent: positiveLength,
      rotation: degrees.optional(),
      avoidOpenings: z.boolean().optional(),
    })
    .optional(),
  /** Centred on the column, in its axes. `level` is h_zp, the head's distance from the compression face. */
  head: z
    .strictObject({
      cx: positiveLength,
      cy: positiveLength,
      height: positiveLength,
      level: z.number().nonnegative().max(LIMITS.length),
    })
    .optional(),
});

export type Dura = z.infer<typeof duraSchema>;
