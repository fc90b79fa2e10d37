import { castInSteel } from '../../codes/eurocode/steel';
import { verticalSteel } from '../../codes/load-rotation/vertical-steel';
import { placeRows } from '../../layout/rows';
import { starterRows } from '../starter';
import type { System } from '../system';
import type { Links } from './schema';

export const links: System<Links> = {
  codes: ['en1992-2004', 'din-en1992', 'sia262-2013', 'mc2010'],
  starter: (proportions) => ({ system: 'links', diameter: 10, rows: starterRows(proportions) }),
  eurocode: ({ diameter, rows }, site) => ({
    ...castInSteel(site, 'link', diameter, site.properties.cover),
    place: (perimeters) => placeRows(perimeters, rows),
  }),
  criticalCrack: ({ diameter, rows, wellAnchored }, zone, code) =>
    verticalSteel(zone, code, {
      kind: 'link',
      diameter,
      cover: zone.site.properties.cover,
      layout: placeRows(zone.control.perimeters, rows),
      modelCodeFactor: wellAnchored ? 2.4 : 2,
    }),
};
