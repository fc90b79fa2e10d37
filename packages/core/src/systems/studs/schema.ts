import { z } from 'zod';
import { railFields } from '../../layout/schema';

export const studsSchema = z.strictObject({ system: z.literal('studs'), ...railFields });

export type Studs = z.infer<typeof studsSchema>;
