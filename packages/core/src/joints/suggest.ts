import type { Slab } from '../design/schema';
import { JOINT_MODELS } from './catalogue';
import { checkJoint } from './check';
import type { Joint } from './schema';

/** The data sheet has no weights. The bars' area decides, then the box's width, then Table 1's order. */
const LIGHTEST_FIRST = JOINT_MODELS.toSorted(
  (a, b) => a.diameter - b.diameter || a.size.width - b.size.width,
);

/** The name of the lightest model with which the joint passes, all else unchanged. */
export function suggestJointModel(slab: Slab, joint: Joint): string | undefined {
  return LIGHTEST_FIRST.find(({ name }) => checkJoint(slab, { ...joint, model: name }).status === 'pass')
    ?.name;
}
