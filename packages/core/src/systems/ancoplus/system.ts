import { PLASTIC_RADIUS } from '../../codes/load-rotation/family';
import { starterRails } from '../starter';
import { type System, under } from '../system';
import { type AncoplusArticle, ancoplusBill } from './bill';
import { ancoplusInstallation } from './installation';
import en from './messages/en.json' with { type: 'json' };
import { nominalFirstStud } from './rules';
import { ancoplusSchema } from './schema';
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
  starter(proportions) {
    // These distances keep the rules under any load.
    const [, first] = nominalFirstStud(proportions.d);
    const spacing = 5 * Math.floor((0.6 * proportions.d) / 5);
    const { rails } = starterRails({ ...proportions, largestSpacing: undefined });
    return {
      system: 'ancoplus',
      diameter: proportions.d < 200 ? 10 : 14,
      rails,
      first,
      spacings: [spacing, spacing],
      avoidOpenings: true,
      trim: true,
    };
  },
  methods: [under(PLASTIC_RADIUS, { codes: ['sia262-2003'], steel: ancoplusSteel })],
};
