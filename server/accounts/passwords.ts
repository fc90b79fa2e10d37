import { setTimeout as delay } from 'node:timers/promises';
import { localeOf } from '@punchline/core';
import { Refusal } from '../refusal';
import type { Context, SignedInContext } from '../caller';
import type { Transaction } from '../database/client';
import type { Prisma } from '../generated/prisma/client';
import { RATE_LIMITS, RESET_LIFETIME_MS } from '../limits';
import { mailCatalogue } from '../mail/messages';
import { hashPassword, signInKeys } from './accounts';
import { confirmationKey, confirmIdentity } from './confirm-identity';
import { forgetAttempts, spendAttempt } from './rate-limit';
import { hashOf, newToken } from './tokens';

/** Longer than queueing a mail takes, so that the delay does not tell which addresses have accounts. */
const RESET_ANSWER_MS = 400;

export async function lockAccount(tx: Transaction, id: string): Promise<void> {
  await tx.$executeRaw`SELECT 1 FROM "User" WHERE id = ${id} FOR NO KEY UPDATE`;
}

/** Changes an account, and ends its sessions and its reset link with that. The caller closes the sockets. */
export async function lockOut(tx: Transaction, userId: string, data: Prisma.UserUpdateInput): Promise<void> {
  // First, since a sign-in that is under way waits for this row.
  await tx.user.update({ where: { id: userId }, data });
  await tx.session.deleteMany({ where: { userId } });
  await tx.passwordReset.deleteMany({ where: { userId } });
}

/** Ends the caller's session too, since its cookie may be the one that was stolen. */
export async function changePassword(ctx: SignedInContext, current: string, password: string): Promise<void> {
  const { db, user, collaboration } = ctx;
  if (!user.hasPassword) throw new Refusal('notAllowed');
  await confirmIdentity(ctx, { password: current });
  const passwordHash = await hashPassword(password);
  await db.$transaction(async (tx) => {
    await lockAccount(tx, user.id);
    // A reset in the meantime has ended this session, and must stand.
    if (!(await tx.session.findUnique({ where: { id: ctx.sessionId } }))) throw new Refusal('signedOut');
    await lockOut(tx, user.id, { passwordHash });
  });
  collaboration.disconnect({ userId: user.id });
}

/** Replaces the account's earlier link. Browsers send the part after `#` to no server, so no log holds it. */
export async function createResetLink(tx: Transaction, userId: string, origin: string): Promise<string> {
  const token = newToken();
  const link = { tokenHash: hashOf(token), expiresAt: new Date(Date.now() + RESET_LIFETIME_MS) };
  await tx.passwordReset.upsert({ where: { userId }, create: { userId, ...link }, update: link });
  return `${origin}/reset#token=${token}`;
}

/** Answers alike whether or not the address has an account. */
export async function requestReset(ctx: Context, email: string): Promise<void> {
  const { db, mail, visitor } = ctx;
  if (!mail.enabled) throw new Refusal('resetUnavailable');
  await spendAttempt(db, `reset address ${visitor.address}`, RATE_LIMITS.resetFromAddress);
  await spendAttempt(db, `reset account ${email}`, RATE_LIMITS.resetForAccount);
  await Promise.all([mailResetLink(ctx, email), delay(RESET_ANSWER_MS)]);
}

async function mailResetLink({ db, mail, origin }: Context, email: string): Promise<void> {
  // Whoever signs on through the provider must not get round its checks by mail.
  const user = await db.user.findUnique({ where: { email, disabledAt: null, passwordHash: { not: null } } });
  if (!user) return;
  const t = await mailCatalogue.translator(localeOf(user.locale) ?? 'en');
  await db.$transaction(async (tx) => {
    await lockAccount(tx, user.id);
    // An address that was corrected in the meantime must get no link.
    if ((await tx.user.count({ where: { id: user.id, email } })) === 0) return;
    const link = await createResetLink(tx, user.id, origin);
    const text = t('reset.text', { email, link, minutes: RESET_LIFETIME_MS / 60_000 });
    await mail.queue(tx, { to: email, subject: t('reset.subject'), text });
  });
}

export async function accountOfReset(db: Transaction, token: string): Promise<{ id: string; email: string }> {
  const reset = await db.passwordReset.findUnique({
    where: { tokenHash: hashOf(token), expiresAt: { gt: new Date() }, user: { disabledAt: null } },
    select: { user: { select: { id: true, email: true } } },
  });
  if (!reset) throw new Refusal('resetInvalid');
  return reset.user;
}

/** Also disconnects single sign-on, which whoever had the account before may have connected. */
export async function resetPassword(ctx: Context, token: string, password: string): Promise<void> {
  const { db, collaboration, visitor } = ctx;
  const { id, email } = await accountOfReset(db, token);
  const passwordHash = await hashPassword(password);
  await db.$transaction(async (tx) => {
    await lockAccount(tx, id);
    // Again under the lock: of two requests with one token, only the first finds it.
    await accountOfReset(tx, token);
    await lockOut(tx, id, { passwordHash, ssoIdentity: null });
  });
  collaboration.disconnect({ userId: id });
  await forgetAttempts(db, [...signInKeys(email, visitor.address), confirmationKey(id)]);
}
