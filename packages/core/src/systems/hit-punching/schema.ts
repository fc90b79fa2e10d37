import { z } from 'zod';
import { position } from '../../design/fields';
import { LIMITS } from '../../design/limits';
import { rowsSchema } from '../../layout/schema';

export const ROD_SIZES = ['M12', 'M16', 'M20', 'M24'] as const;
export const ROD_STEELS = ['8.8', 'A4'] as const;
export const DRILLING_METHODS = ['hammer', 'hammer-guided', 'pneumatic', 'pneumatic-guided'] as const;

export const hitPunchingSchema = z.strictObject({
  system: z.literal('hit-punching'),
  size: z.enum(ROD_SIZES),
  steel: z.enum(ROD_STEELS),
  drilling: z.enum(DRILLING_METHODS),
  rows: rowsSchema,
  /** Holes that were drilled and given up, on the plan. */
  abandonedHoles: z.array(position).max(LIMITS.elementsPerRow).optional(),
});

export type HitPunching = z.infer<typeof hitPunchingSchema>;
export type RodSize = HitPunching['size'];
export type DrillingMethod = HitPunching['drilling'];
