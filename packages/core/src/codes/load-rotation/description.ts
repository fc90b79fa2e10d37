import type { Properties, ResolvedProperties } from '../../design/properties';
import type { Site } from '../../site/site';
import type { DesignCode } from '../code';
import { type Family, memberOf } from '../family';
import { always, type InputUse, type Setting } from '../inputs';
import { assessByRotation } from './assess';
import { type ControlZone, controlZoneOf } from './control';
import { largestRadialSpacing } from './detailing';
import type { RotationCode, RotationSteel } from './method';

const atLevel3 = ({ level }: Setting): boolean => level === 3;
const belowLevel3 = (setting: Setting): boolean => !atLevel3(setting);

const WITHOUT_LEVELS: InputUse = {
  ke: always,
  dg: always,
  dv: always,
  mRdX: always,
  mRdY: always,
  spanX: always,
  spanY: always,
};

const WITH_LEVELS: InputUse = {
  ...WITHOUT_LEVELS,
  level: always,
  spanX: belowLevel3,
  spanY: belowLevel3,
  rsX: atLevel3,
  rsY: atLevel3,
  mSd: atLevel3,
};

function needsAt(level: number, properties: ResolvedProperties, isWall: boolean): (keyof Properties)[] {
  // Below level 3 a wall's strips are taken to yield, as at level 1.
  const yields = level === 1 || (level !== 3 && isWall);
  return (['X', 'Y'] as const).flatMap((axis) => [
    level === 3 ? (`rs${axis}` as const) : (`span${axis}` as const),
    ...(yields || properties[`rho${axis}`] !== undefined ? [] : [`mRd${axis}` as const]),
  ]);
}

/** What the load–rotation codes say alike of themselves. Without levels, a code works as level 2. */
export function byRotation<Rules extends RotationCode>(
  family: Family<ControlZone, Rules, RotationSteel>,
  rulesAt: (site: Site) => Rules,
  { hasLevels, inputs }: { readonly hasLevels: boolean; readonly inputs?: InputUse },
): Omit<DesignCode, 'id' | 'name' | 'isSuperseded'> {
  return {
    ...memberOf(family, rulesAt),
    momentFactor: 'ke',
    checksHeads: false,
    drawsChart: true,
    inputs: { ...(hasLevels ? WITH_LEVELS : WITHOUT_LEVELS), ...inputs },
    needs: (properties, isWall) => needsAt(hasLevels ? properties.level : 2, properties, isWall),
    layoutLimits: (d) => ({ isCompact: false, largestSpacing: largestRadialSpacing(d) }),
    assess(site, steelOf) {
      const [rules, zone] = [rulesAt(site), controlZoneOf(site)];
      return assessByRotation(zone, rules, steelOf(family, zone, rules));
    },
  };
}
