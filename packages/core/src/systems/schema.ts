import { z } from 'zod';
import { ancoplusSchema } from './ancoplus/schema';
import { duraSchema } from './dura/schema';
import { hitPunchingSchema } from './hit-punching/schema';
import { linksSchema } from './links/schema';
import { studsSchema } from './studs/schema';

export const reinforcementSchema = z.discriminatedUnion('system', [
  hitPunchingSchema,
  linksSchema,
  studsSchema,
  duraSchema,
  ancoplusSchema,
]);

export type Reinforcement = z.infer<typeof reinforcementSchema>;
export type SystemId = Reinforcement['system'];
