import { castInSteel } from '../../codes/eurocode/steel';
import { verticalSteel } from '../../codes/load-rotation/vertical-steel';
import { followedBy, placeRails } from '../../layout/rails';
import { withoutStrays } from '../../layout/strays';
import { starterRails } from '../starter';
import type { System } from '../system';
import type { Studs } from './schema';

export const studs: System<Studs> = {
  codes: ['en1992-2004', 'din-en1992', 'sia262-2013', 'mc2010'],
  starter: (proportions) => ({ system: 'studs', diameter: 14, ...starterRails(proportions), headCover: 25 }),
  eurocode: (input, site) => ({
    ...castInSteel(site, 'stud', input.diameter, input.headCover ?? site.properties.cover),
    place: (perimeters) =>
      withoutStrays(perimeters, placeRails(perimeters, input, 2 * site.d), followedBy(input, 2 * site.d)),
  }),
  criticalCrack: (input, zone, code) =>
    verticalSteel(zone, code, {
      kind: 'stud',
      diameter: input.diameter,
      cover: input.headCover ?? zone.site.properties.cover,
      layout: placeRails(zone.control.perimeters, input, zone.control.dv / 2),
      modelCodeFactor: 2.8,
    }),
};
