import { signedArea } from '@punchline/geometry';
import type { Load } from '../../design/schema';
import { type Message, message } from '../../messages/message';
import { hasMoment } from '../../site/eccentricity';
import { isWall } from '../../site/shapes';
import type { PlainSlab, Section } from './section';
import type { EurocodeSteel } from './steel';

const noticesWhere = (conditions: Readonly<Record<string, boolean>>): Message[] =>
  Object.keys(conditions).flatMap((key) => (conditions[key] ? [message(`notice.${key}`)] : []));

/** What the check does not cover, whatever the load. */
export function supportNotices({ perimeters, annex, concrete }: PlainSlab, steel?: EurocodeSteel): Message[] {
  const { support, properties, isFoundation, outline, slab, d } = perimeters.site;
  const { shape, beta, loads } = support;
  const isLong = shape.type === 'rectangle' && Math.max(shape.cx / shape.cy, shape.cy / shape.cx) > 2;
  const isLarge = shape.type !== 'circle' && !isWall(shape) && (isLong || perimeters.faceLength() > 12 * d);
  const soilForce = outline.length > 0 ? ((properties.soilPressure ?? 0) * signedArea(outline)) / 1e6 : 0;
  const weight = outline.length > 0 ? (1.35 * 25 * properties.h * signedArea(outline)) / 1e9 : 0;
  const isAlone = isFoundation && slab.supports?.length === 1;
  return noticesWhere({
    oneWayShear: perimeters.area.idle.length > 0 || isWall(shape),
    wholeLargeSupport: !annex.german && isLarge,
    largeRoundColumn: shape.type === 'circle' && perimeters.faceLength() > 12 * d,
    betaBelowLeast: typeof beta === 'number' && beta < annex.leastBeta,
    highPrestress: concrete.sigmaCp > 0.2 * concrete.fcd,
    prestressIgnored: isFoundation && properties.sigmaCp > 0,
    noSoilPressure: isFoundation && !properties.soilPressure,
    soilExceedsLoad: isAlone && loads.every(({ V }) => soilForce > 1.25 * (V + weight)),
    footingShear: perimeters.closed && perimeters.around.leastGap < 2 * d,
    pinIgnored: !isFoundation && support.aCrit !== undefined,
    thinSlab: steel !== undefined && !steel.postInstalled && properties.h < 200,
    rodConcreteGrade: steel?.postInstalled !== undefined && (properties.fck < 20 || properties.fck > 50),
  });
}

export function loadNotices({ perimeters }: PlainSlab, { beta, perimeter }: Section, load: Load): Message[] {
  const { position } = perimeters.site.support;
  return noticesWhere({
    approximateBeta: beta.method === 'approximate',
    momentIgnored: beta.method === 'approximate' && hasMoment(load),
    positionOverridden:
      beta.method === 'approximate' && position !== undefined && position !== perimeter.position,
    narrowSlab: perimeter.crossesSlab,
  });
}
