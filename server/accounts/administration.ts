import { Refusal } from '../refusal';
import type { Caller } from '../caller';
import type { Database, Transaction } from '../database/client';
import type { User } from '../generated/prisma/client';
import { log } from '../log';
import { reviewsAwaitedFrom, tellOfLostReviewers } from '../review/lost-reviewer';
import { createResetLink, lockOut } from './passwords';
import { type Account, accountOf } from './sessions';

export interface ListedAccount extends Account {
  readonly disabled: boolean;
  readonly createdAt: Date;
}

export async function listAccounts(db: Database): Promise<ListedAccount[]> {
  const users = await db.user.findMany({ orderBy: { email: 'asc' } });
  return users.map((user) => ({
    ...accountOf(user),
    disabled: user.disabledAt !== null,
    createdAt: user.createdAt,
  }));
}

/** Runs an administrator's change after every earlier one, if the caller is still an administrator by then. */
export function asAdministrator<Result>(
  { db, user }: Caller,
  change: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('administration'))`;
    const isStillAdmin = await tx.user.findUnique({
      where: { id: user.id, isAdmin: true, disabledAt: null },
    });
    if (!isStillAdmin) throw new Refusal('notAllowed');
    return change(tx);
  });
}

/** Nobody changes their own account, and one change runs at a time. So an administrator always remains. */
export function administer<Result>(
  caller: Caller,
  userId: string,
  change: (tx: Transaction, account: User) => Promise<Result>,
): Promise<Result> {
  if (userId === caller.user.id) throw new Refusal('ownAccount');
  return asAdministrator(caller, async (tx) => {
    const account = await tx.user.findUnique({ where: { id: userId } });
    if (!account) throw new Refusal('noSuchAccount');
    return change(tx, account);
  });
}

/** A disabled account keeps its roles, and its name on what it did. */
export async function setDisabled(caller: Caller, userId: string, disabled: boolean): Promise<void> {
  const orphaned = await administer(caller, userId, async (tx) => {
    if (!disabled) {
      await tx.user.update({ where: { id: userId }, data: { disabledAt: null } });
      return [];
    }
    const awaited = await reviewsAwaitedFrom(tx, userId);
    await lockOut(tx, userId, { disabledAt: new Date() });
    // Or its holder could come back through a link of their own.
    await tx.invitation.deleteMany({ where: { inviterId: userId } });
    await tellOfLostReviewers(caller, tx, awaited);
    return awaited;
  });
  if (disabled) caller.collaboration.disconnect({ userId });
  for (const { projectId } of orphaned)
    caller.collaboration.announce(projectId, { type: 'changed', topic: 'review' });
}

export function setAdmin(caller: Caller, userId: string, isAdmin: boolean): Promise<void> {
  return administer(caller, userId, async (tx) => {
    await tx.user.update({ where: { id: userId }, data: { isAdmin } });
    if (!isAdmin) await tx.invitation.deleteMany({ where: { inviterId: userId, projectId: null } });
  });
}

/** Without an origin: the administrator's browser knows best how the server is reached. */
export async function makeResetLink(caller: Caller, userId: string): Promise<{ path: string }> {
  const path = await administer(caller, userId, (tx, { disabledAt }) => {
    if (disabledAt) throw new Refusal('accountDisabled');
    return createResetLink(tx, userId, '');
  });
  log.info({ userId, administratorId: caller.user.id }, 'Made a reset link');
  return { path };
}
