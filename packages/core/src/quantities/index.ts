export * from './article';
export * from './bill';
export type { BillPlace } from './counts';
export type { CheckedSupport } from './items';
export { type PositionMark, type PositionMarks, positionMarks, withPositions } from './positions';
export * from './schema';
export * from './take-off';
export * from './totals';
