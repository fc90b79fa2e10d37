export * from './curve';
export * from './path';
export * from './point';
