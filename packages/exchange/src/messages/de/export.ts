export { default } from './export.json' with { type: 'json' };
