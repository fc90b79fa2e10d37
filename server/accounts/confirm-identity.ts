import { z } from 'zod';
import { Refusal } from '../refusal';
import type { SignedInContext } from '../caller';
import { MAX_PASSWORD_LENGTH, RATE_LIMITS } from '../limits';
import { verifyPassword } from './accounts';
import { limitFailures } from './rate-limit';
import { useUpConfirmation } from './sessions';

/** An account without a password sends none, after a fresh single sign-on. */
export const proofField = z.object({ password: z.string().max(MAX_PASSWORD_LENGTH).optional() });

export type Proof = z.infer<typeof proofField>;

export const confirmationKey = (userId: string): string => `confirm ${userId}`;

/**
 * Makes sure that the account's holder is at the keyboard, and not someone who found an open tab.
 * Call it outside a transaction, whose rollback would forget a wrong guess.
 */
export async function confirmIdentity(
  { db, user, sessionId }: Pick<SignedInContext, 'db' | 'user' | 'sessionId'>,
  { password = '' }: Proof,
): Promise<'password' | 'sso'> {
  const budget = [confirmationKey(user.id), RATE_LIMITS.confirmation] as const;
  const method = await limitFailures(db, [budget], async () => {
    if (user.hasPassword)
      return (await verifyPassword(db, user.email, password))?.id === user.id ? 'password' : undefined;
    return (await useUpConfirmation(db, sessionId)) ? 'sso' : undefined;
  });
  if (!method) throw new Refusal(user.hasPassword ? 'wrongPassword' : 'confirmAgain');
  return method;
}
