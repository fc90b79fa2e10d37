import { ACCOUNTS, defineRules, EDITORS, MEMBERS } from './rules';

export default defineRules({
  routes: {
    'history.periods': [MEMBERS],
    'history.edits': [MEMBERS, { from: 1, to: 1 }],
    'history.design': [MEMBERS, { position: 1 }],
    'history.restore': [EDITORS, { position: 1 }],
    'history.offlineKey': [ACCOUNTS],
  },
});
