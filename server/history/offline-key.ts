import { createHmac } from 'node:crypto';
import type { Caller } from '../caller';
import { sharedSecret } from '../database/secrets';

/** What a browser encrypts this account's unsaved edits with. It keeps the key in memory only. */
export async function offlineKey({ db, user }: Caller): Promise<{ userId: string; key: string }> {
  const secret = await sharedSecret(db, 'offline-edits');
  return { userId: user.id, key: createHmac('sha256', secret).update(user.id).digest('hex') };
}
