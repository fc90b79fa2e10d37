import { encodeUnderlay } from '@punchline/exchange';
import { ACCOUNTS, defineRules, EDITORS, MEMBERS } from './rules';

const body = encodeUnderlay({ origin: { x: 0, y: 0 }, segments: Float32Array.of(0, 0, 1, 1) });

export default defineRules({
  routes: {
    'exchange.slabs': [MEMBERS],
    'exchange.removeUnderlay': [EDITORS, { slab: 'a' }],
  },
  files: {
    'exchange.export': [MEMBERS, { kind: 'holes', csv: 'en', locale: 'en' }],
    'exchange.template': [ACCOUNTS, { csv: 'en', locale: 'en' }],
    'exchange.underlay': [MEMBERS, { slab: 'a' }],
    'exchange.saveUnderlay': [EDITORS, { slab: 'a', body }],
  },
});
