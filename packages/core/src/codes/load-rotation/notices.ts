import { type Message, noticesWhere } from '../../messages/message';
import { hasMoment } from '../../site/eccentricity';
import { isWall } from '../../site/shapes';
import { isLoneFooting, isOblongPad, soilDoubts } from '../../site/soil';
import type { ControlZone } from './control';
import type { LoadState, RotationCode, RotationSteel } from './method';

const OWN = 'rotation.notice';

/** What the check does not cover, whatever the load. */
export function supportNotices(
  { site, control }: ControlZone,
  code: RotationCode,
  steel?: RotationSteel,
): Message[] {
  const { support, properties } = site;
  const sections = [control, ...(steel?.modes.flatMap(({ section }) => section ?? []) ?? [])];
  return [
    ...noticesWhere(
      {
        superseded: code.id === 'sia262-2003',
        prestressIgnored: properties.sigmaCp > 0,
        aggregateCapped: properties.dg > 32 && properties.fck <= 70,
        highStrength: properties.fck > 70,
        mixedAggregate: properties.concrete === 'rc-m' && !steel,
        eurocodeFields: support.beta !== undefined || support.aCrit !== undefined,
        levelIgnored: code.id === 'sia262-2003' && properties.level !== 2,
        loneFooting: isLoneFooting(site) && code.level < 3,
        wallLevel: isWall(support.shape) && properties.level === 2 && code.id !== 'sia262-2003',
      },
      OWN,
    ),
    ...noticesWhere({
      oneWayShear: control.perimeters.area.idle.length > 0 || isWall(support.shape),
      narrowSlab: sections.some(({ perimeter }) => perimeter.crossesSlab),
      oblongPad: isOblongPad(control.perimeters),
      ...soilDoubts(site),
    }),
    ...(steel?.notices ?? []),
  ];
}

export function loadNotices(
  { site, control }: ControlZone,
  code: RotationCode,
  { demand, bending }: LoadState,
  steel?: RotationSteel,
): Message[] {
  const { ke, load, V } = demand;
  const { position, shape } = site.support;
  const isApproximate = ke.method === 'approximate';
  return noticesWhere(
    {
      // DURA report, Eq. 18, after fib Model Code 2010.
      collapseProtection:
        code.id !== 'mc2010' && steel?.yieldForce !== undefined && ke.value * steel.yieldForce < 0.5 * V,
      approximateKe: isApproximate,
      keAboveRefined:
        ke.method !== 'refined' && hasMoment(load) && (isWall(shape) || demand.refined().value < ke.value),
      positionOverridden: isApproximate && position !== undefined && position !== control.perimeter.position,
      flexureUnchecked: bending.strips.some(({ flexuralLoad }) => flexuralLoad === Infinity),
      lowMoments: code.level === 3 && bending.strips.every(({ mSd }) => (mSd?.value ?? 0) < V / 16),
    },
    OWN,
  );
}
