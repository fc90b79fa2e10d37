import { z } from 'zod';
import { degrees, elementCount, position, positiveLength, signedLength } from '../design/fields';
import { LIMITS } from '../design/limits';

export const rowSchema = z.strictObject({
  /** From the support's face. */
  distance: positiveLength,
  count: elementCount,
  /** Slides the elements counter-clockwise along the row. */
  offset: signedLength.optional(),
  /** Spreads the elements over the parts of the row that no opening shadows. */
  avoidOpenings: z.boolean().optional(),
  /** Single elements, each moved from its even place by [x, y] in the support's own axes. */
  moved: z
    .array(z.strictObject({ index: z.int().nonnegative(), by: z.tuple([signedLength, signedLength]) }))
    .max(LIMITS.elementsPerRow)
    .optional(),
  /** Where single elements were measured on site, on the plan. It takes the place of `moved`. */
  asBuilt: z
    .array(z.strictObject({ index: z.int().nonnegative(), at: position }))
    .max(LIMITS.elementsPerRow)
    .optional(),
});

export const rowsSchema = z.array(rowSchema).max(LIMITS.rowsPerSupport);

/** The fields that every stud rail system has. */
export const railFields = {
  diameter: positiveLength,
  rails: elementCount,
  first: positiveLength,
  spacings: z.array(positiveLength).max(LIMITS.rowsPerSupport - 1),
  headCover: positiveLength.optional(),
  offset: rowSchema.shape.offset,
  avoidOpenings: rowSchema.shape.avoidOpenings,
  /** Turns all rails counter-clockwise about the support's centre. */
  rotation: degrees.optional(),
  /** Ends each rail before it comes too near an edge or an opening. */
  trim: z.boolean().optional(),
  /** Spreads the rails along the first row's line, which may pass a set-back edge that the control perimeter runs to. */
  allRound: z.boolean().optional(),
  /** Single rails, each turned further, or with more or fewer studs than the others. */
  adjusted: z
    .array(
      z.strictObject({
        index: z.int().nonnegative(),
        rotation: degrees.optional(),
        extraStuds: z.int().min(-LIMITS.rowsPerSupport).max(LIMITS.rowsPerSupport).optional(),
      }),
    )
    .max(LIMITS.elementsPerRow)
    .optional(),
};

export type Row = z.infer<typeof rowSchema>;
export type Rails = z.infer<z.ZodObject<typeof railFields>>;
