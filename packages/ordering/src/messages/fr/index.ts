import ordering from './ordering.json' with { type: 'json' };

export default { ...ordering };
