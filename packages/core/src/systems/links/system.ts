import { EUROCODE } from '../../codes/eurocode/family';
import { castInSteel } from '../../codes/eurocode/steel';
import { CRITICAL_CRACK } from '../../codes/load-rotation/family';
import { verticalSteel } from '../../codes/load-rotation/vertical-steel';
import { placeRows } from '../../layout/rows';
import { starterRows } from '../starter';
import { type System, under } from '../system';
import { type LinkArticle, linksBill } from './bill';
import { linksInstallation } from './installation';
import en from './messages/en.json' with { type: 'json' };
import { linksSchema } from './schema';

export const links: System<typeof linksSchema, LinkArticle> = {
  schema: linksSchema,
  name: { en: 'Links', de: 'Bügel', fr: 'Étriers' },
  messages: { en, de: () => import('./messages/de.json'), fr: () => import('./messages/fr.json') },
  bill: linksBill,
  installation: linksInstallation,
  postInstalled: false,
  starter: (proportions) => ({ system: 'links', diameter: 10, rows: starterRows(proportions) }),
  methods: [
    under(EUROCODE, {
      codes: 'all',
      steel: ({ diameter, rows }, site) => ({
        ...castInSteel(site, 'link', diameter, site.properties.cover),
        place: (perimeters) => placeRows(perimeters, rows),
      }),
    }),
    under(CRITICAL_CRACK, {
      codes: 'all',
      steel: ({ diameter, rows, wellAnchored }, zone, code) =>
        verticalSteel(zone, code, {
          kind: 'link',
          diameter,
          cover: zone.site.properties.cover,
          layout: placeRows(zone.control.perimeters, rows),
          wellAnchored,
        }),
    }),
  ],
};
