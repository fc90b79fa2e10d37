import report from './report.json' with { type: 'json' };

export default { ...report };
