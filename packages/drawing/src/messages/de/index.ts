import drawing from './drawing.json' with { type: 'json' };

export default { ...drawing };
