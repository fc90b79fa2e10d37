import { BAR_DIAMETERS } from '../../automatic/sizes';
import { EUROCODE } from '../../codes/eurocode/family';
import { CRITICAL_CRACK } from '../../codes/load-rotation/family';
import { starterRows } from '../starter';
import { type System, under } from '../system';
import { type LinkArticle, linksBill } from './bill';
import { linksInstallation } from './installation';
import { designLinks } from './design';
import { designLinksInBand } from './design-in-band';
import en from './messages/en.json' with { type: 'json' };
import { linksSchema } from './schema';
import { linkSteel, linkSteelInBand } from './steel';

export const links: System<typeof linksSchema, LinkArticle> = {
  schema: linksSchema,
  name: { en: 'Links', de: 'Bügel', fr: 'Étriers' },
  messages: { en, de: () => import('./messages/de.json'), fr: () => import('./messages/fr.json') },
  bill: linksBill,
  installation: linksInstallation,
  postInstalled: false,
  starter: (proportions) => ({ system: 'links', diameter: 10, rows: starterRows(proportions) }),
  designer: { pins: { diameter: { values: BAR_DIAMETERS } }, spacing: 'radial' },
  methods: [
    under(EUROCODE, { codes: 'all', steel: linkSteel, design: designLinks }),
    under(CRITICAL_CRACK, { codes: 'all', steel: linkSteelInBand, design: designLinksInBand }),
  ],
};
