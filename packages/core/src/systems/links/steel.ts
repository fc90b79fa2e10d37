import { castInSteel, type EurocodeSteel } from '../../codes/eurocode/steel';
import type { ControlZone } from '../../codes/load-rotation/control';
import type { CrackCode, RotationSteel } from '../../codes/load-rotation/method';
import { verticalSteel } from '../../codes/load-rotation/vertical-steel';
import { placeRows } from '../../layout/rows';
import type { Site } from '../../site/site';
import type { Links } from './schema';

export function linkSteel({ diameter, rows }: Links, site: Site): EurocodeSteel {
  return {
    ...castInSteel(site, 'link', diameter, site.properties.cover),
    place: (perimeters) => placeRows(perimeters, rows),
  };
}

export function linkSteelInBand(
  { diameter, rows, wellAnchored }: Links,
  zone: ControlZone,
  code: CrackCode,
): RotationSteel {
  return verticalSteel(zone, code, {
    kind: 'link',
    diameter,
    cover: zone.site.properties.cover,
    layout: placeRows(zone.control.perimeters, rows),
    wellAnchored,
  });
}
