import { hash, verify } from '@node-rs/argon2';
import type { Locale } from '@punchline/core';
import { emailField } from '../fields';
import { Refusal } from '../refusal';
import type { Database, Transaction } from '../database/client';
import { Prisma, type User } from '../generated/prisma/client';
import { RATE_LIMITS } from '../limits';
import { limitFailures } from './rate-limit';

const UNIQUE_VIOLATION = 'P2002';

/** A new account has a password or an identity at the single sign-on provider. */
export interface AccountData {
  readonly name: string;
  readonly email: string;
  readonly locale: Locale;
  readonly password?: string;
  readonly ssoIdentity?: string;
  readonly isAdmin?: boolean;
}

/** Argon2id, of the form in which `ü` is one character however it was typed. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize());
}

export function isTaken(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === UNIQUE_VIOLATION;
}

/** Returns the account's id. */
export async function createAccount(tx: Transaction, { password, ...account }: AccountData): Promise<string> {
  try {
    const passwordHash = password === undefined ? null : await hashPassword(password);
    return (await tx.user.create({ data: { ...account, passwordHash } })).id;
  } catch (error) {
    throw isTaken(error) ? new Refusal('emailTaken') : error;
  }
}

/** The account with this address and password, if there is one. */
export async function verifyPassword(
  db: Database,
  email: string,
  password: string,
): Promise<User | undefined> {
  const address = emailField.safeParse(email);
  const user = address.success ? await db.user.findUnique({ where: { email: address.data } }) : null;
  if (user?.passwordHash) return (await verify(user.passwordHash, password.normalize())) ? user : undefined;
  // Takes as long as a wrong password, so that the delay does not tell which addresses have accounts.
  await hashPassword(password);
  return undefined;
}

/** The rate limits' keys for one account: from one network address, and from anywhere. */
export function signInKeys(email: string, address: string): [string, string] {
  const account = email.trim().toLowerCase();
  return [`sign-in pair ${address} ${account}`, `sign-in account ${account}`];
}

/** `verifyPassword` for a visitor. Addresses without an account are limited alike, and so stay unknown. */
export function tryPassword(
  db: Database,
  address: string,
  email: string,
  password: string,
): Promise<User | undefined> {
  const [pair, account] = signInKeys(email, address);
  return limitFailures(
    db,
    [
      [`sign-in address ${address}`, RATE_LIMITS.signInFromAddress],
      [pair, RATE_LIMITS.signInToAccountFromAddress],
      [account, RATE_LIMITS.signInToAccount],
    ],
    () => verifyPassword(db, email, password),
  );
}
