import { createHmac } from 'node:crypto';
import type { NewAccount } from '../fields';
import { Refusal } from '../refusal';
import type { Context } from '../caller';
import type { Transaction } from '../database/client';
import { createAccount } from './accounts';
import { hashOf } from './tokens';

export async function needsSetup(db: Transaction): Promise<boolean> {
  return (await db.user.findFirst({ select: { id: true } })) === null;
}

/** The same on every instance and after a restart, with nothing more to store. */
export function setupTokenOf(sessionSecret: string): string {
  return createHmac('sha256', sessionSecret).update('first account').digest('hex').slice(0, 32);
}

/** Only a visitor who sits at the server's own machine is taken on trust. */
export function needsToken({ admission, visitor }: Context): boolean {
  return admission.isExposed || visitor.isForwarded;
}

/** Creates the administrator. Of several visitors who try at once, one succeeds. */
export async function createFirstAccount(ctx: Context, account: NewAccount, token = ''): Promise<void> {
  const { db, admission, visitor } = ctx;
  if (!(await needsSetup(db))) throw new Refusal('alreadySetUp');
  // Hashes are compared, so that the time taken tells nothing about the token.
  if (needsToken(ctx) && hashOf(token) !== hashOf(admission.setupToken)) throw new Refusal('setupTokenWrong');
  await db.$transaction(async (tx) => {
    await tx.$executeRaw`LOCK TABLE "User" IN EXCLUSIVE MODE`;
    if (!(await needsSetup(tx))) throw new Refusal('alreadySetUp');
    await createAccount(tx, { ...account, locale: visitor.locale, isAdmin: true });
  });
}
