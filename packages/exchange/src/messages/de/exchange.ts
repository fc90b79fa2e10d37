export { default } from './exchange.json' with { type: 'json' };
