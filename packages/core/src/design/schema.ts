import { z } from 'zod';
import { CODE_IDS, type CodeId } from '../codes/registry';
import { jointSchema } from '../joints/schema';
import { billDataSchema } from '../quantities/schema';
import { reinforcementSchema } from '../systems/schema';
import { action, degrees, label, outline, position, positiveLength } from './fields';
import { LIMITS } from './limits';
import { COLUMN_POSITIONS, type ColumnPosition } from './positions';
import { propertiesSchema, slabPropertiesSchema } from './properties';

export const DESIGN_FORMAT = 'punchline/1';

const rotation = degrees.optional();

export const shapeSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('rectangle'), cx: positiveLength, cy: positiveLength, rotation }),
  z.strictObject({ type: z.literal('circle'), diameter: positiveLength }),
  // `at` is the middle of the end face. Unrotated, the wall runs towards −x.
  z.strictObject({ type: z.literal('wall-end'), thickness: positiveLength, rotation }),
  // `at` is the outer corner. Unrotated, the walls run towards −x and −y.
  z.strictObject({ type: z.literal('wall-corner'), thickness: positiveLength, rotation }),
]);

export const loadSchema = z.strictObject({
  name: label,
  V: action,
  Mx: action.optional(),
  My: action.optional(),
  /** Level 3: the support strips' mean moments in kNm/m, for the bars in x and in y. */
  mSdX: action.positive().optional(),
  mSdY: action.positive().optional(),
});

/** A square grid of bars in an existing slab. `at` is where two of them cross. */
export const barGridSchema = z.strictObject({
  at: position,
  spacingX: positiveLength,
  spacingY: positiveLength,
  diameter: positiveLength,
  rotation,
});

const method = z.enum(['approximate', 'refined']);

export const supportSchema = z.strictObject({
  id: label,
  at: position,
  shape: shapeSchema,
  properties: propertiesSchema.optional(),
  loads: z.array(loadSchema).max(LIMITS.loadsPerSupport),
  beta: z.union([z.number().min(1).max(10), method]).optional(),
  ke: z.union([z.number().positive().max(1), method]).optional(),
  /** Overrides the position that the approximate β or k_e is taken for. */
  position: z.enum(COLUMN_POSITIONS).optional(),
  aCrit: positiveLength.optional(),
  /** A concrete column head or drop panel: how far it stands out from the column (l_H), and from the slab (h_H). */
  head: z.strictObject({ projection: positiveLength, depth: positiveLength }).optional(),
  /** Overrides the slab's. */
  existingBars: barGridSchema.optional(),
  /** Supports of one type are edited together. Each keeps its own copy of the reinforcement. */
  type: label.optional(),
  reinforcement: reinforcementSchema.optional(),
});

export const openingSchema = z.strictObject({ id: label, outline });

/** Drawn only. What is checked of a wall are the supports at its ends and corners. */
export const wallSchema = z.strictObject({
  id: label,
  from: position,
  to: position,
  thickness: positiveLength,
});

export const slabSchema = z.strictObject({
  id: label,
  name: z.string().max(LIMITS.labelLength).optional(),
  kind: z.enum(['slab', 'foundation']).optional(),
  code: z.enum(CODE_IDS),
  outline: outline.optional(),
  openings: z.array(openingSchema).max(LIMITS.openingsPerSlab).optional(),
  walls: z.array(wallSchema).max(LIMITS.wallsPerSlab).optional(),
  properties: slabPropertiesSchema,
  existingBars: barGridSchema.optional(),
  supports: z.array(supportSchema).max(LIMITS.supportsPerSlab).optional(),
  joints: z.array(jointSchema).max(LIMITS.jointsPerSlab).optional(),
});

export const designSchema = z.strictObject({
  format: z.literal(DESIGN_FORMAT),
  name: z.string().max(LIMITS.labelLength),
  slabs: z.array(slabSchema).max(LIMITS.slabs),
  bill: billDataSchema.optional(),
});

export type { CodeId, ColumnPosition };
export type Shape = z.infer<typeof shapeSchema>;
export type Load = z.infer<typeof loadSchema>;
export type Support = z.infer<typeof supportSchema>;
export type Opening = z.infer<typeof openingSchema>;
export type Wall = z.infer<typeof wallSchema>;
export type BarGrid = z.infer<typeof barGridSchema>;
export type Slab = z.infer<typeof slabSchema>;
export type Design = z.infer<typeof designSchema>;
