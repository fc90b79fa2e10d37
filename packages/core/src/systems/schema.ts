import { z } from 'zod';
import { SYSTEMS } from './list';

type SchemasOf<Systems> = {
  -readonly [Place in keyof Systems]: Systems[Place][keyof Systems[Place] & 'schema'];
};

export const reinforcementSchema = z.discriminatedUnion(
  'system',
  SYSTEMS.map(({ schema }) => schema) as unknown as SchemasOf<typeof SYSTEMS>,
);

export type Reinforcement = z.infer<typeof reinforcementSchema>;
export type SystemId = Reinforcement['system'];
