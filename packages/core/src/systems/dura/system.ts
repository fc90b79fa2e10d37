import { CRITICAL_CRACK } from '../../codes/load-rotation/family';
import { type System, under } from '../system';
import en from './messages/en.json' with { type: 'json' };
import { duraSchema } from './schema';
import { duraStarterParts } from './starter';
import { duraSteel } from './steel';

export const dura: System<typeof duraSchema> = {
  schema: duraSchema,
  name: 'DURA',
  messages: { en, de: () => import('./messages/de.json'), fr: () => import('./messages/fr.json') },
  postInstalled: false,
  starter: (proportions) => ({ system: 'dura', cages: duraStarterParts(proportions).cages }),
  methods: [under(CRITICAL_CRACK, { codes: ['sia262-2013'], steel: duraSteel })],
};
