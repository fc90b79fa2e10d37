import { z } from 'zod';
import { field, fieldGroup } from '../../fields/description';
import { abandonedHolesSchema, rowsSchema } from '../../layout/schema';

export const ROD_SIZES = ['M12', 'M16', 'M20', 'M24'] as const;
export const ROD_STEELS = ['8.8', 'A4'] as const;
export const DRILLING_METHODS = ['hammer', 'hammer-guided', 'pneumatic', 'pneumatic-guided'] as const;

export const hitPunchingSchema = fieldGroup('hit-punching', {
  system: z.literal('hit-punching'),
  size: field(z.enum(ROD_SIZES), { choices: false }),
  steel: field(z.enum(ROD_STEELS), { choices: false }),
  drilling: z.enum(DRILLING_METHODS),
  rows: rowsSchema,
  abandonedHoles: abandonedHolesSchema,
});

export type HitPunching = z.infer<typeof hitPunchingSchema>;
export type RodSize = HitPunching['size'];
export type DrillingMethod = HitPunching['drilling'];
