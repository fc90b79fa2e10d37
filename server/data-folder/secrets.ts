import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { errorCode, StartupError } from '../startup-error';

const secretsSchema = z.object({ databasePassword: z.string().min(32) });

export type Secrets = z.infer<typeof secretsSchema>;

/** Reads the data folder's secrets, which the first start generates. */
export function loadSecrets(folder: string): Secrets {
  const file = path.join(folder, 'secrets.json');
  if (!existsSync(file)) {
    const secrets: Secrets = { databasePassword: randomBytes(32).toString('hex') };
    writeFileSync(`${file}.new`, JSON.stringify(secrets), { mode: 0o600, flush: true });
    renameSync(`${file}.new`, file);
  }
  try {
    return secretsSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch (error) {
    throw new StartupError(`Cannot read ${file} (${errorCode(error) ?? 'it is damaged'}).`);
  }
}
