import { boxAround, loopAround, pathLength } from '@punchline/geometry';
import { largestRadialSpacing } from '../codes/load-rotation/detailing';
import { isEurocode } from '../design/codes';
import { resolveProperties } from '../design/properties';
import type { CodeId, Slab, Support } from '../design/schema';
import { bodyOf, outerShape } from '../site/shapes';
import { ancoplus } from './ancoplus/system';
import { dura, type DuraParts, duraStarterParts } from './dura/system';
import { hitPunching } from './hit-punching/system';
import { links } from './links/system';
import type { Reinforcement, SystemId } from './schema';
import { studs } from './studs/system';
import type { Proportions, System } from './system';

const SYSTEMS: { [Id in SystemId]: System<Extract<Reinforcement, { system: Id }>> } = {
  'hit-punching': hitPunching,
  links,
  studs,
  dura,
  ancoplus,
};

export function systemOf(id: SystemId): System<Reinforcement> {
  return SYSTEMS[id];
}

export function systemsFor(code: CodeId): SystemId[] {
  return (Object.keys(SYSTEMS) as SystemId[]).filter((id) => SYSTEMS[id].codes.includes(code));
}

function proportionsOf(slab: Slab, support: Support): Proportions {
  const { dx, dy } = resolveProperties(slab.properties, support.properties);
  const d = (dx + dy) / 2;
  const body = bodyOf(outerShape(support));
  const { minX, minY, maxX, maxY } = boxAround(body.corners, body.radius);
  return {
    d,
    girth: pathLength(loopAround(body, 0)),
    sides: [maxX - minX, maxY - minY],
    largestSpacing: isEurocode(slab) ? undefined : largestRadialSpacing(d),
    // Only EN 1992 and its annex draw a foundation's rows closer in.
    isFoundation: slab.kind === 'foundation' && isEurocode(slab),
  };
}

/** A layout in good proportions to start editing from. It is not designed for the load. */
export function defaultReinforcement(system: SystemId, slab: Slab, support: Support): Reinforcement {
  return SYSTEMS[system].starter(proportionsOf(slab, support));
}

/** Likewise for each part that can be added to a DURA design. */
export function defaultDuraParts(slab: Slab, support: Support): DuraParts {
  return duraStarterParts(proportionsOf(slab, support));
}
