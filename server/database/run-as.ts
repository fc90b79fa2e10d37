const NOBODY = 65534;

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
export const runAs = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
