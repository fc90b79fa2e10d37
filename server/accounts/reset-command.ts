import { connectDatabase } from '../database/client';
import { withDatabase } from '../database/for-command';
import { migrate } from '../database/migrate';
import { readSettings } from '../settings';
import { StartupError } from '../startup-error';
import { createResetLink } from './passwords';

/** A link for setting the account's password. Its holder chooses that, so it passes through no shell history. */
export function resetLinkFor(root: string, address: string): Promise<string> {
  const settings = readSettings(root, process.env);
  const email = address.trim().toLowerCase();
  return withDatabase(settings, async ({ url, serverAddress }) => {
    if (!serverAddress) await migrate(url, root);
    const db = connectDatabase(url);
    try {
      const user = await db.user.findUnique({ where: { email } });
      if (!user) throw new StartupError(`No account has the address ${JSON.stringify(email)}.`);
      if (user.disabledAt)
        throw new StartupError('This account is disabled. Enable it under "All accounts" first.');
      const origin = settings.publicOrigin ?? serverAddress ?? `http://127.0.0.1:${settings.port}`;
      return await createResetLink(db, user.id, origin);
    } finally {
      await db.$disconnect();
    }
  });
}
