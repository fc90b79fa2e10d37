import { BAR_DIAMETERS } from '../../automatic/sizes';
import { CRITICAL_CRACK } from '../../codes/load-rotation/family';
import { type System, under } from '../system';
import { type DuraArticle, duraBill } from './bill';
import { duraInstallation } from './installation';
import { designDura } from './design';
import en from './messages/en.json' with { type: 'json' };
import { duraSchema } from './schema';
import { duraStarterParts } from './starter';
import { duraSteel } from './steel';

export const dura: System<typeof duraSchema, DuraArticle> = {
  schema: duraSchema,
  name: 'DURA',
  messages: { en, de: () => import('./messages/de.json'), fr: () => import('./messages/fr.json') },
  publications: {
    'DURA report 2019': 'Kenel, Lips: Gutachten zur Bemessung mit DURA Durchstanzbewehrung (2019)',
  },
  bill: duraBill,
  installation: duraInstallation,
  postInstalled: false,
  starter: (proportions) => ({ system: 'dura', cages: duraStarterParts(proportions).cages }),
  designer: {
    pins: { diameter: { values: BAR_DIAMETERS.filter((diameter) => diameter >= 8 && diameter <= 16) } },
    spacing: 'grid',
  },
  methods: [under(CRITICAL_CRACK, { codes: ['sia262-2013'], steel: duraSteel, design: designDura })],
};
