export * from './strip-moments';
export * from './usage';
