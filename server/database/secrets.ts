import { randomBytes } from 'node:crypto';
import type { Transaction } from './client';

/** A random secret that all instances share. Whoever asks first makes it. */
export async function sharedSecret(db: Transaction, name: string): Promise<string> {
  await db.secret.createMany({
    data: { name, value: randomBytes(32).toString('hex') },
    skipDuplicates: true,
  });
  return (await db.secret.findUniqueOrThrow({ where: { name } })).value;
}
