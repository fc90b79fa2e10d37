import { type Box, boxIndex } from '@punchline/geometry';
import { type CheckOptions, checkSupportIn } from '../check/check-support';
import type { Slab, Support } from '../design/schema';
import { checkJointIn } from '../joints/check';
import type { Joint } from '../joints/schema';
import type { JointResult } from '../joints/types';
import type { SupportResult } from '../result/types';
import { boxAroundJoint, boxAroundSupport, viewOfJoint, viewOfSupport } from './extents';
import { Survey } from './survey';
import type { JointZone, Zone } from './zone';
import { ZoneView } from './zone-view';

/** In h, around each of two neighbours' outermost perimeters, or around a joint. */
const NEIGHBOUR_MARGIN = 2;

export interface ZoneOnPlan {
  readonly zone: Zone | JointZone;
  /** The supports and joints right beside it. Its own check does not read them. */
  readonly neighbours: readonly (Support | Joint)[];
}

/** The zones of a slab's supports, and then of its joints. It checks each, to learn how far that looks. */
export function zonesOf(slab: Slab): ZoneOnPlan[] {
  const survey = new Survey(slab);
  const placed: { zone: Zone | JointZone; part: Support | Joint; box: Box }[] = [];
  for (const support of slab.supports ?? []) {
    const view = viewOfSupport(slab, support, survey);
    const { reach } = checkSupportIn(view, support);
    const box = boxAroundSupport(slab, support, reach, NEIGHBOUR_MARGIN);
    placed.push({ zone: { supports: [support], ...view.cutout }, part: support, box });
  }
  for (const joint of slab.joints ?? []) {
    const view = viewOfJoint(slab, joint, survey);
    checkJointIn(view, joint);
    const box = boxAroundJoint(slab, joint, NEIGHBOUR_MARGIN);
    placed.push({ zone: { joint, ...view.cutout }, part: joint, box });
  }
  const near = boxIndex(placed, ({ box }) => box);
  return placed.map((own) => ({
    zone: own.zone,
    // Sought on demand, or thousands of supports in one place would each hold a list of all the others.
    get neighbours() {
      return near(own.box).flatMap((other) => (other === own ? [] : [other.part]));
    },
  }));
}

/** Checks a zone without its slab, and so without its neighbours. Throws `BeyondZone` if it is too small. */
export function checkZone(zone: Zone | JointZone, options: CheckOptions = {}): SupportResult | JointResult {
  const view = new ZoneView(zone);
  if ('joint' in zone) return checkJointIn(view, zone.joint, options);
  const [support, ...others] = zone.supports;
  if (others.length > 0) throw new Error('No method checks several supports together.');
  return checkSupportIn(view, support, options);
}
