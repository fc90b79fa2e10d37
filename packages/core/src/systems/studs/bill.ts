import { type Rail, railBill } from '../../quantities/rails';
import type { SystemBill } from '../../quantities/spec';
import type { Studs } from './schema';

export type StudsArticle = Rail<'studs'>;

export const studsBill: SystemBill<Studs, StudsArticle> = railBill({
  steel: (_, fyk) => ({ angle: 90, fyk }),
});
