import type { ServerResponse } from 'node:http';
import type { Collaboration } from './collab/collaboration';
import type { Database } from './database/client';
import { sendJson } from './http';

export const HEALTH_PATH = '/api/health';
const PATIENCE_MS = 3000;

/** A standby, or a database that was made read-only, answers queries and stores nothing. */
async function databaseStatus(db: Database): Promise<string> {
  const answer = db.pool
    .query<{ readOnly: string }>(`SELECT current_setting('transaction_read_only') AS "readOnly"`)
    .then(
      ({ rows }) => (rows[0]?.readOnly === 'off' ? 'ready' : 'database-read-only'),
      () => 'database-unavailable',
    );
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<string>(
    (resolve) => (timer = setTimeout(resolve, PATIENCE_MS, 'database-unavailable')),
  );
  return Promise.race([answer, silence]).finally(() => clearTimeout(timer));
}

/** Without Redis an instance is slower to show colleagues' edits, and still fit to serve. */
export async function reportHealth(
  { db, collaboration }: { db: Database; collaboration: Collaboration },
  response: ServerResponse,
): Promise<void> {
  const status = await databaseStatus(db);
  const isRedisUp = collaboration.isRedisUp();
  const redis = isRedisUp === undefined ? undefined : isRedisUp ? 'ready' : 'unavailable';
  sendJson(response, status === 'ready' ? 200 : 503, { status, redis });
}
