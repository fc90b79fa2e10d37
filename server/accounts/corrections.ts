import { createHmac } from 'node:crypto';
import { Refusal } from '../refusal';
import type { Caller, SignedInContext } from '../caller';
import type { Transaction } from '../database/client';
import { sharedSecret } from '../database/secrets';
import type { User } from '../generated/prisma/client';
import { ADDRESS_LINK_LIFETIME_MS, RATE_LIMITS } from '../limits';
import { log } from '../log';
import { isTaken } from './accounts';
import { administer } from './administration';
import { confirmIdentity, type Proof } from './confirm-identity';
import { accountMails } from './messages';
import { lockAccount } from './passwords';
import { spendAttempt } from './rate-limit';
import { hashOf } from './tokens';

const SIGNATURE_LENGTH = 64;

/** Revisions, comments, orders and the audit trail hold copies of the name, and so keep the one of their time. */
export async function renameSelf({ db, user, collaboration }: Caller, name: string): Promise<void> {
  await db.user.update({ where: { id: user.id }, data: { name } });
  // A socket shows colleagues the name that it was admitted under.
  collaboration.disconnect({ userId: user.id });
}

/** The earlier mailbox may be someone else's, so a reset link that went there ends. */
async function storeAddress(tx: Transaction, userId: string, email: string): Promise<void> {
  const { count } = await tx.user
    .updateMany({ where: { id: userId, email: { not: email } }, data: { email } })
    .catch((error: unknown) => Promise.reject(isTaken(error) ? new Refusal('addressInUse') : error));
  if (count > 0) await tx.passwordReset.deleteMany({ where: { userId } });
}

/** For an administrator, on another's account. */
export async function correctAccount(
  caller: Caller,
  { userId, name, email }: { userId: string; name: string; email: string },
): Promise<void> {
  await administer(caller, userId, async (tx) => {
    await storeAddress(tx, userId, email);
    await tx.user.update({ where: { id: userId }, data: { name } });
  });
  caller.collaboration.disconnect({ userId });
  log.info({ userId, administratorId: caller.user.id }, 'Corrected an account');
}

/** Holds for one account, and only while its address and password stay as they are. */
async function signatureOf(tx: Transaction, user: User, request: string): Promise<string> {
  return createHmac('sha256', await sharedSecret(tx, 'address links'))
    .update(JSON.stringify([user.id, user.email, user.passwordHash, request]))
    .digest('hex');
}

/**
 * Owners add members by address. So only an administrator just names a new one: anyone else has to open a link
 * that is sent there.
 */
export async function changeOwnAddress(
  ctx: SignedInContext,
  email: string,
  proof: Proof,
): Promise<'changed' | 'linkSent'> {
  const { db, user, mail, origin } = ctx;
  if (!user.isAdmin && !mail.enabled) throw new Refusal('notAllowed');
  await confirmIdentity(ctx, proof);
  if (user.isAdmin || email === user.email) {
    await db.$transaction((tx) => storeAddress(tx, user.id, email));
    return 'changed';
  }
  if ((await db.user.count({ where: { email } })) > 0) throw new Refusal('addressInUse');
  await spendAttempt(db, `address link ${user.id}`, RATE_LIMITS.addressLinks);

  const request = Buffer.from(`${Date.now() + ADDRESS_LINK_LIFETIME_MS} ${email}`).toString('base64url');
  const t = await accountMails.translator(user.locale);
  await db.$transaction(async (tx) => {
    const signature = await signatureOf(
      tx,
      await tx.user.findUniqueOrThrow({ where: { id: user.id } }),
      request,
    );
    // In the query, so that it outlasts a sign-in on the way. Without the account's session it opens nothing.
    const link = `${origin}/account/address?token=${signature}${request}`;
    const text = t('address.text', { earlier: user.email, link, minutes: ADDRESS_LINK_LIFETIME_MS / 60_000 });
    await mail.queue(tx, { to: email, subject: t('address.subject'), text });
  });
  return 'linkSent';
}

/** Takes the token of the link that `changeOwnAddress` sent, and returns the account's new address. */
export function confirmAddress({ db, user }: Caller, token: string): Promise<{ email: string }> {
  const [signature, request] = [token.slice(0, SIGNATURE_LENGTH), token.slice(SIGNATURE_LENGTH)];
  const [expiry, email] = Buffer.from(request, 'base64url').toString().split(' ');
  return db.$transaction(async (tx) => {
    await lockAccount(tx, user.id);
    const expected = await signatureOf(
      tx,
      await tx.user.findUniqueOrThrow({ where: { id: user.id } }),
      request,
    );
    // Hashes are compared, so that the time taken tells nothing about the signature.
    if (hashOf(signature) !== hashOf(expected) || !email || Number(expiry) < Date.now())
      throw new Refusal('resetInvalid');
    await storeAddress(tx, user.id, email);
    return { email };
  });
}
