export { refOf } from './decode';
export * from './apply';
export * from './check';
export * from './commands';
export * from './edit';
export * from './format';
export * from './joints';
export { type FieldPath, type Fields, isFields, isWithin, listOf, parentRef, type Ref, ROOT } from './keys';
export * from './paths';
export { type Problem, problemsOf, problemText } from './problems';
export * from './preview';
export {
  allProblems,
  type DesignReading,
  type Entry,
  type JointEntry,
  readDesign,
  type SlabEntry,
  type SupportEntry,
} from './read';
export { sameLayout } from './support-types';
export * from './values';
