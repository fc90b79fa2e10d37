import { z } from 'zod';
import {
  barDiameter,
  elementCount,
  elementIndex,
  position,
  positiveLength,
  signedLength,
  turn,
} from '../design/fields';
import { LIMITS } from '../design/limits';
import { field, fieldGroup, labelled } from '../fields/description';

const offset = field(signedLength.optional(), { fallback: 0 });
const avoidOpenings = z.boolean().optional();

export const rowSchema = fieldGroup('row', {
  /** From the support's face. */
  distance: positiveLength,
  count: elementCount,
  /** Slides the elements counter-clockwise along the row. */
  offset,
  /** Spreads the elements over the parts of the row that no opening shadows. */
  avoidOpenings,
  /** Single elements, each moved from its even place by [x, y] in the support's own axes. */
  moved: z
    .array(
      fieldGroup('row', {
        index: elementIndex,
        by: field(z.tuple([signedLength, signedLength]), { unit: 'mm' }),
      }),
    )
    .max(LIMITS.elementsPerRow)
    .optional(),
  /** Where single elements were measured on site, on the plan. It takes the place of `moved`. */
  asBuilt: z
    .array(z.strictObject({ index: elementIndex, at: field(position, { label: 'field.at' }) }))
    .max(LIMITS.elementsPerRow)
    .optional(),
});

export const rowsSchema = field(z.array(rowSchema).max(LIMITS.rowsPerSupport), {
  label: 'field.rows',
  role: 'rows',
});

/** Holes that were drilled and given up, on the plan. */
export const abandonedHolesSchema = field(z.array(position).max(LIMITS.elementsPerRow).optional(), {
  label: 'field.abandonedHoles',
  unit: 'mm',
  role: 'holes',
});

/** The fields that every stud rail system has. */
export const railFields = labelled('rails', {
  diameter: field(barDiameter, { label: 'field.diameter' }),
  rails: field(elementCount, { symbol: 'n', role: 'railCount' }),
  first: field(positiveLength, { symbol: 's_0' }),
  spacings: field(z.array(positiveLength).max(LIMITS.rowsPerSupport - 1), { unit: 'mm', role: 'spacings' }),
  headCover: field(positiveLength.optional(), { whenAbsent: 'field.absent.asSlab' }),
  offset,
  avoidOpenings,
  /** Turns all rails counter-clockwise about the support's centre. */
  rotation: field(turn, { step: 5 }),
  /** Ends each rail before it comes too near an edge or an opening. */
  trim: z.boolean().optional(),
  /** Spreads the rails along the first row's line, which may pass a set-back edge that the control perimeter runs to. */
  allRound: z.boolean().optional(),
  /** Single rails, each turned further, or with more or fewer studs than the others. */
  adjusted: field(
    z
      .array(
        fieldGroup('adjustedRail', {
          index: elementIndex,
          rotation: turn,
          extraStuds: field(z.int().min(-LIMITS.rowsPerSupport).max(LIMITS.rowsPerSupport).optional(), {
            fallback: 0,
          }),
        }),
      )
      .max(LIMITS.elementsPerRow)
      .optional(),
    { role: 'adjustedRails' },
  ),
});

/** The first stud's distance from the face as measured on site, for single rails. */
export const measuredRailsSchema = field(
  z
    .array(fieldGroup('measuredRail', { index: elementIndex, first: field(positiveLength, { step: 1 }) }))
    .max(LIMITS.elementsPerRow)
    .optional(),
  { label: 'field.rails.asBuilt', role: 'measuredRails' },
);

export type Row = z.infer<typeof rowSchema>;
export type Rails = z.infer<z.ZodObject<typeof railFields>>;
