import { PLASTIC_RADIUS } from '../../codes/load-rotation/family';
import { type System, under } from '../system';
import { type AncoplusArticle, ancoplusBill } from './bill';
import { ancoplusInstallation } from './installation';
import { ancoplusStarter, designAncoplus } from './design';
import en from './messages/en.json' with { type: 'json' };
import { ANCOPLUS_DIAMETERS, ancoplusSchema } from './schema';
import { ancoplusSteel } from './steel';

export const ancoplus: System<typeof ancoplusSchema, AncoplusArticle> = {
  schema: ancoplusSchema,
  name: { en: 'ancoPLUS stud rails', de: 'ancoPLUS-Bolzenleisten', fr: 'Rails à goujons ancoPLUS' },
  messages: { en, de: () => import('./messages/de.json'), fr: () => import('./messages/fr.json') },
  publications: {
    'ancoPLUS report 2007':
      'Muttoni, Fernández Ruiz: Gutachten zur Bemessung von ancoPLUS-Durchstanzbewehrungen gemäss SIA 262 (2007)',
  },
  bill: ancoplusBill,
  installation: ancoplusInstallation,
  postInstalled: false,
  starter: ancoplusStarter,
  designer: { pins: { diameter: { values: ANCOPLUS_DIAMETERS } }, spacing: 'radial' },
  methods: [under(PLASTIC_RADIUS, { codes: ['sia262-2003'], steel: ancoplusSteel, design: designAncoplus })],
};
