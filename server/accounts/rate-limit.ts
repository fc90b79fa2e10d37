import { Refusal } from '../refusal';
import type { Database } from '../database/client';
import { hashOf } from './tokens';

export interface RateLimit {
  readonly attempts: number;
  readonly windowMs: number;
}

export type Budget = readonly [key: string, limit: RateLimit];

/** Counts an attempt, and refuses it beyond the limit. PostgreSQL's counter and clock serve all instances. */
export async function spendAttempt(
  db: Database,
  key: string,
  { attempts, windowMs }: RateLimit,
): Promise<void> {
  const [row] = await db.$queryRaw<{ count: number }[]>`
    INSERT INTO "Attempts" AS a ("keyHash", count, "resetAt")
    VALUES (${hashOf(key)}, 1, now() + ${windowMs}::int * interval '1 millisecond')
    ON CONFLICT ("keyHash") DO UPDATE SET
      count = CASE WHEN a."resetAt" > now() THEN a.count + 1 ELSE 1 END,
      "resetAt" = CASE WHEN a."resetAt" > now() THEN a."resetAt" ELSE excluded."resetAt" END
    WHERE a."resetAt" <= now() OR a.count < ${attempts}::int
    RETURNING count`;
  if (!row) throw new Refusal('tooManyAttempts');
  if (row.count === 1) {
    await db.$executeRaw`
      DELETE FROM "Attempts" WHERE "keyHash" IN (
        SELECT "keyHash" FROM "Attempts" WHERE "resetAt" < now() LIMIT 100 FOR UPDATE SKIP LOCKED)`;
  }
}

export async function forgetAttempts(db: Database, keys: readonly string[]): Promise<void> {
  await db.attempts.deleteMany({ where: { keyHash: { in: keys.map(hashOf) } } });
}

/**
 * Runs a guess of which only a wrong one counts. It is counted first and given back afterwards,
 * or guesses sent at once would all pass.
 */
export async function limitFailures<Result>(
  db: Database,
  budgets: readonly Budget[],
  guess: () => Promise<Result | undefined>,
): Promise<Result | undefined> {
  const spent: string[] = [];
  let wasWrong = false;
  try {
    for (const [key, limit] of budgets) {
      await spendAttempt(db, key, limit);
      spent.push(key);
    }
    const result = await guess();
    wasWrong = result === undefined;
    return result;
  } finally {
    for (const key of wasWrong ? [] : spent) {
      await db.attempts.updateMany({
        where: { keyHash: hashOf(key), count: { gt: 0 } },
        data: { count: { decrement: 1 } },
      });
    }
  }
}
