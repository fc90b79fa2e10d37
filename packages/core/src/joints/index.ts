export { jointLength, type PlacedBox } from './boxes';
export * from './catalogue';
export { unlinkedJointResistance, yieldingJointResistance } from './equations';
export * from './schema';
