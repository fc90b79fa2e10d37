import { type Message, noticesWhere } from '../../messages/message';
import { hasMoment } from '../../site/eccentricity';
import { isWall } from '../../site/shapes';
import { soilDoubts } from '../../site/soil';
import type { ControlZone } from './control';
import type { LoadState, RotationCode, RotationSteel } from './method';

const OWN = 'rotation.notice';

/** What the check does not cover, whatever the load. */
export function supportNotices(
  { site, control }: ControlZone,
  code: RotationCode,
  steel?: RotationSteel,
): Message[] {
  const { support, properties, isFoundation } = site;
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
        singleFooting: isFoundation && code.level < 3 && site.slab.supports?.length === 1,
      },
      OWN,
    ),
    ...noticesWhere({
      oneWayShear: control.perimeters.area.idle.length > 0 || isWall(support.shape),
      narrowSlab: sections.some(({ perimeter }) => perimeter.crossesSlab),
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
      collapseProtection: steel?.yieldForce !== undefined && ke.value * steel.yieldForce < 0.5 * V,
      approximateKe: isApproximate,
      keAboveRefined:
        ke.method !== 'refined' && hasMoment(load) && (isWall(shape) || demand.refined().value < ke.value),
      positionOverridden: isApproximate && position !== undefined && position !== control.perimeter.position,
      flexureUnchecked: bending.strips.some(({ flexuralLoad }) => flexuralLoad === Infinity),
      lowMoments: code.level === 3 && bending.strips.every(({ mSd = 0 }) => mSd < V / 16),
    },
    OWN,
  );
}
