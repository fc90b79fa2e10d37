import notifications from './notifications.json' with { type: 'json' };
import reset from './reset.json' with { type: 'json' };

export default { ...notifications, ...reset };
