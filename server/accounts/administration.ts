import { Refusal } from '../api/refusal';
import type { Caller } from '../api/trpc';
import type { Database, Transaction } from '../database/client';
import { lockOut } from './passwords';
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

/** Nobody changes their own account, and one change runs at a time. So an administrator always remains. */
function administer(
  { db, user }: Caller,
  userId: string,
  change: (tx: Transaction) => Promise<void>,
): Promise<void> {
  if (userId === user.id) throw new Refusal('ownAccount');
  return db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('administration'))`;
    const isStillAdmin = await tx.user.findUnique({
      where: { id: user.id, isAdmin: true, disabledAt: null },
    });
    if (!isStillAdmin) throw new Refusal('notAllowed');
    if (!(await tx.user.findUnique({ where: { id: userId } }))) throw new Refusal('noSuchAccount');
    await change(tx);
  });
}

/** A disabled account keeps its roles, and its name on what it did. */
export async function setDisabled(caller: Caller, userId: string, disabled: boolean): Promise<void> {
  await administer(caller, userId, async (tx) => {
    if (!disabled) return void (await tx.user.update({ where: { id: userId }, data: { disabledAt: null } }));
    await lockOut(tx, userId, { disabledAt: new Date() });
    // Or its holder could come back through a link of their own.
    await tx.invitation.deleteMany({ where: { inviterId: userId } });
  });
  if (disabled) caller.collaboration.disconnect({ userId });
}

export function setAdmin(caller: Caller, userId: string, isAdmin: boolean): Promise<void> {
  return administer(caller, userId, async (tx) => {
    await tx.user.update({ where: { id: userId }, data: { isAdmin } });
    if (!isAdmin) await tx.invitation.deleteMany({ where: { inviterId: userId, projectId: null } });
  });
}
