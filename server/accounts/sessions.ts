import { type Locale, localeOf } from '@punchline/core';
import type { Database, Transaction } from '../database/client';
import type { User } from '../generated/prisma/client';
import { CONFIRMATION_LIFETIME_MS, SESSION_LIFETIME_MS } from '../limits';
import { hashOf, newToken } from './tokens';

export interface Account {
  readonly id: string;
  readonly name: string;
  readonly email: string;
  readonly isAdmin: boolean;
  readonly locale: Locale;
  readonly hasPassword: boolean;
  readonly hasSso: boolean;
}

export interface Session {
  readonly id: string;
  readonly user: Account;
}

export function accountOf({ id, name, email, isAdmin, locale, passwordHash, ssoIdentity }: User): Account {
  const ways = { hasPassword: passwordHash !== null, hasSso: ssoIdentity !== null };
  return { id, name, email, isAdmin, locale: localeOf(locale) ?? 'en', ...ways };
}

/**
 * Returns the key for the cookie, unless the account was disabled or got a new password since it was read.
 * The session's id is that key's hash, so that no cookie can be made from a copy of the database.
 */
export function openSession(db: Database, { id: userId, passwordHash }: User): Promise<string | undefined> {
  return db.$transaction(async (tx) => {
    const unchanged = await tx.$executeRaw`
      SELECT 1 FROM "User"
      WHERE id = ${userId} AND "disabledAt" IS NULL AND "passwordHash" IS NOT DISTINCT FROM ${passwordHash}
      FOR SHARE`;
    if (unchanged === 0) return undefined;
    await tx.session.deleteMany({ where: { userId, expiresAt: { lt: new Date() } } });
    const expiresAt = new Date(Date.now() + SESSION_LIFETIME_MS);
    const key = newToken();
    await tx.session.create({ data: { id: hashOf(key), userId, expiresAt } });
    return key;
  });
}

export async function findSession(db: Database, id: string): Promise<Session | undefined> {
  const session = await db.session.findUnique({
    where: { id, expiresAt: { gt: new Date() }, user: { disabledAt: null } },
    include: { user: true },
  });
  return session ? { id, user: accountOf(session.user) } : undefined;
}

export async function endSession(db: Database, id: string): Promise<void> {
  await db.session.deleteMany({ where: { id } });
}

/** Notes that the session's user has just proved who they are. */
export async function noteConfirmation(db: Database, id: string): Promise<void> {
  await db.session.updateMany({ where: { id }, data: { confirmedAt: new Date() } });
}

/** Whether there was a recent confirmation. It serves one action. */
export async function useUpConfirmation(tx: Transaction, id: string): Promise<boolean> {
  const { count } = await tx.session.updateMany({
    where: { id, confirmedAt: { gt: new Date(Date.now() - CONFIRMATION_LIFETIME_MS) } },
    data: { confirmedAt: null },
  });
  return count === 1;
}
