import { hash, verify } from '@node-rs/argon2';
import { emailField, type NewAccount } from '../api/fields';
import { Refusal } from '../api/refusal';
import type { Database, Transaction } from '../database/client';
import { Prisma } from '../generated/prisma/client';

const UNIQUE_VIOLATION = 'P2002';

export async function needsSetup(db: Transaction): Promise<boolean> {
  return (await db.user.findFirst({ select: { id: true } })) === null;
}

/** Creates the administrator. Of several visitors who try at once, one succeeds. */
export async function createFirstAccount(db: Database, account: NewAccount): Promise<void> {
  if (!(await needsSetup(db))) throw new Refusal('alreadySetUp');
  await db.$transaction(async (tx) => {
    await tx.$executeRaw`LOCK TABLE "User" IN EXCLUSIVE MODE`;
    if (!(await needsSetup(tx))) throw new Refusal('alreadySetUp');
    await createAccount(tx, account, { isAdmin: true });
  });
}

/** Returns the account's id. The password is stored as an Argon2id hash. */
export async function createAccount(
  tx: Transaction,
  { name, email, password }: NewAccount,
  { isAdmin } = { isAdmin: false },
): Promise<string> {
  try {
    const passwordHash = await hash(password.normalize());
    return (await tx.user.create({ data: { name, email, passwordHash, isAdmin } })).id;
  } catch (error) {
    const isTaken = error instanceof Prisma.PrismaClientKnownRequestError && error.code === UNIQUE_VIOLATION;
    throw isTaken ? new Refusal('emailTaken') : error;
  }
}

/** The id of the account with this address and password, if there is one. */
export async function verifyPassword(
  db: Database,
  email: string,
  password: string,
): Promise<string | undefined> {
  const address = emailField.safeParse(email);
  const user = address.success ? await db.user.findUnique({ where: { email: address.data } }) : null;
  if (user?.passwordHash) return (await verify(user.passwordHash, password.normalize())) ? user.id : undefined;
  // Takes as long as a wrong password, so that the delay does not tell which addresses have accounts.
  await hash(password);
  return undefined;
}
