/** The largest request body or socket message. */
export const MAX_MESSAGE_BYTES = 16 * 1024 * 1024;
export const MAX_CALLS_PER_REQUEST = 20;
export const MIN_PASSWORD_LENGTH = 10;
export const MAX_PASSWORD_LENGTH = 200;

const DAY_MS = 24 * 60 * 60 * 1000;
export const SESSION_LIFETIME_MS = 30 * DAY_MS;
export const INVITATION_LIFETIME_MS = 7 * DAY_MS;
