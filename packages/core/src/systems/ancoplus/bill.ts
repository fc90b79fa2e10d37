import { type Rail, railBill } from '../../quantities/rails';
import type { SystemBill } from '../../quantities/spec';
import { type Ancoplus, ANCOPLUS_DIAMETERS } from './schema';

export type AncoplusArticle = Rail<'ancoplus'>;

const B500B = 500;

export const ancoplusBill: SystemBill<Ancoplus, AncoplusArticle> = railBill<Ancoplus>({
  diameters: ANCOPLUS_DIAMETERS,
  steel: ({ angle = 90 }) => ({ angle, fyk: B500B }),
});
