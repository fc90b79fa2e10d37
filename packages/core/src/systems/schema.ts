import { z } from 'zod';
import { hitPunchingSchema } from './hit-punching/schema';
import { linksSchema } from './links/schema';
import { studsSchema } from './studs/schema';

export const reinforcementSchema = z.discriminatedUnion('system', [
  hitPunchingSchema,
  linksSchema,
  studsSchema,
]);

export type Reinforcement = z.infer<typeof reinforcementSchema>;
export type SystemId = Reinforcement['system'];
