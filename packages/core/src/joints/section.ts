import type { ResolvedProperties } from '../design/properties';
import { BAR_SPACING, type JointModel } from './catalogue';
import type { Joint } from './schema';
import type { JointSection } from './types';

/** Table 1's note: two bars of 12 mm in the loop, or of 14 mm for the models of 14 mm. */
export function anchorBarsOf(joint: Joint, model: JointModel): JointSection['anchorBars'] {
  return joint.anchorage === 'total' ? { count: 2, diameter: Math.max(12, model.diameter) } : undefined;
}

export function jointSection(
  joint: Joint,
  model: JointModel,
  { h, cover }: ResolvedProperties,
): JointSection {
  const { width, loopWidth, dv, edgeLinks } = model.size;
  return {
    h,
    cover,
    boxWidth: width,
    loopWidth,
    diameter: model.diameter,
    barSpacing: BAR_SPACING,
    dv,
    anchorBars: anchorBarsOf(joint, model),
    supportHeight: joint.supportHeight,
    ...(joint.links && { edgeLinks: joint.edgeLinks ?? edgeLinks, slabLinks: joint.slabLinks }),
  };
}
