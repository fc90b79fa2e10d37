export { jointLength, type PlacedBox } from './boxes';
export * from './catalogue';
export { unlinkedJointResistance, yieldingJointResistance } from './equations';
export * from './schema';
export { checkJoint, jointOutOfScope } from './check';
export { JOINT_CODES } from './scope';
export { suggestJointModel } from './suggest';
export type { JointResult, JointSection } from './types';
