import type { Database } from '../database/client';
import { SESSION_LIFETIME_MS } from '../limits';

export interface Account {
  readonly id: string;
  readonly name: string;
  readonly email: string;
  readonly isAdmin: boolean;
}

export interface Session {
  readonly id: string;
  readonly user: Account;
}

export async function openSession(db: Database, userId: string): Promise<string> {
  await db.session.deleteMany({ where: { userId, expiresAt: { lt: new Date() } } });
  const expiresAt = new Date(Date.now() + SESSION_LIFETIME_MS);
  return (await db.session.create({ data: { userId, expiresAt } })).id;
}

export async function findSession(db: Database, id: string): Promise<Session | undefined> {
  const session = await db.session.findUnique({
    where: { id, expiresAt: { gt: new Date() } },
    select: { id: true, user: { select: { id: true, name: true, email: true, isAdmin: true } } },
  });
  return session ?? undefined;
}

export async function endSession(db: Database, id: string): Promise<void> {
  await db.session.deleteMany({ where: { id } });
}
