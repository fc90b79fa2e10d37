import { eurocodeRails, rotationRails } from '../../automatic/rail-plans';
import { designRails } from '../../automatic/rail-search';
import { BAR_DIAMETERS } from '../../automatic/sizes';
import { EUROCODE } from '../../codes/eurocode/family';
import { controlDistance } from '../../codes/eurocode/formulas';
import { castInSteel } from '../../codes/eurocode/steel';
import { controlZoneOf } from '../../codes/load-rotation/control';
import { CRITICAL_CRACK } from '../../codes/load-rotation/family';
import { verticalSteel } from '../../codes/load-rotation/vertical-steel';
import { railInstallation } from '../../installation/rails';
import { followedBy, placeRails } from '../../layout/rails';
import type { Rails } from '../../layout/schema';
import { withoutStrays } from '../../layout/strays';
import { starterRails } from '../starter';
import { type System, under } from '../system';
import { type StudsArticle, studsBill } from './bill';
import en from './messages/en.json' with { type: 'json' };
import { type Studs, studsSchema } from './schema';

const asStuds = (rails: Rails): Studs => ({ system: 'studs', ...rails });

export const studs: System<typeof studsSchema, StudsArticle> = {
  schema: studsSchema,
  name: { en: 'Stud rails', de: 'Bolzenleisten', fr: 'Rails à goujons' },
  messages: { en, de: () => import('./messages/de.json'), fr: () => import('./messages/fr.json') },
  bill: studsBill,
  installation: railInstallation,
  postInstalled: false,
  starter: (proportions) => ({ system: 'studs', diameter: 14, ...starterRails(proportions), headCover: 25 }),
  designer: {
    pins: { diameter: { values: BAR_DIAMETERS.filter((diameter) => diameter >= 10) } },
    spacing: 'radial',
  },
  methods: [
    under(EUROCODE, {
      codes: 'all',
      steel: (input, site) => ({
        ...castInSteel(site, 'stud', input.diameter, input.headCover ?? site.properties.cover),
        place: (perimeters) =>
          withoutStrays(
            perimeters,
            placeRails(perimeters, input, controlDistance(site.d)),
            followedBy(input, controlDistance(site.d)),
          ),
      }),
      design: (task, annex) => designRails(task, asStuds, eurocodeRails(task, annex)),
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
      design: (task, code) => designRails(task, asStuds, rotationRails(controlZoneOf(task.newSite(), code))),
    }),
  ],
};
