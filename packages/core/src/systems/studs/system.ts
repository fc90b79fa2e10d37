import { EUROCODE } from '../../codes/eurocode/family';
import { castInSteel } from '../../codes/eurocode/steel';
import { CRITICAL_CRACK } from '../../codes/load-rotation/family';
import { verticalSteel } from '../../codes/load-rotation/vertical-steel';
import { railInstallation } from '../../installation/rails';
import { followedBy, placeRails } from '../../layout/rails';
import { withoutStrays } from '../../layout/strays';
import { starterRails } from '../starter';
import { type System, under } from '../system';
import { type StudsArticle, studsBill } from './bill';
import en from './messages/en.json' with { type: 'json' };
import { studsSchema } from './schema';

export const studs: System<typeof studsSchema, StudsArticle> = {
  schema: studsSchema,
  name: { en: 'Stud rails', de: 'Bolzenleisten', fr: 'Rails à goujons' },
  messages: { en, de: () => import('./messages/de.json'), fr: () => import('./messages/fr.json') },
  bill: studsBill,
  installation: railInstallation,
  postInstalled: false,
  starter: (proportions) => ({ system: 'studs', diameter: 14, ...starterRails(proportions), headCover: 25 }),
  methods: [
    under(EUROCODE, {
      codes: 'all',
      steel: (input, site) => ({
        ...castInSteel(site, 'stud', input.diameter, input.headCover ?? site.properties.cover),
        place: (perimeters) =>
          withoutStrays(perimeters, placeRails(perimeters, input, 2 * site.d), followedBy(input, 2 * site.d)),
      }),
    }),
    under(CRITICAL_CRACK, {
      codes: 'all',
      steel: (input, zone, code) =>
        verticalSteel(zone, code, {
          kind: 'stud',
          diameter: input.diameter,
          cover: input.headCover ?? zone.site.properties.cover,
          layout: placeRails(zone.control.perimeters, input, zone.control.dv / 2),
        }),
    }),
  ],
};
