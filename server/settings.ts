import path from 'node:path';
import { type AccessSettings, readAccessSettings } from './accounts/settings';
import { LOG_LEVELS } from './log';
import type { SmtpSettings } from './mail/delivery';
import { readSmtpSettings } from './mail/settings';
import { StartupError } from './startup-error';

export interface Settings {
  /** Where Punchline is installed. */
  readonly root: string;
  readonly host: string;
  readonly port: number;
  readonly dataFolder: string;
  readonly databaseUrl: string | undefined;
  readonly redisUrl: string | undefined;
  /** The origin that browsers use, where a proxy stands in front. */
  readonly publicOrigin: string | undefined;
  readonly access: AccessSettings;
  readonly smtp: SmtpSettings | undefined;
}

export function readSettings(root: string, env: NodeJS.ProcessEnv): Settings {
  const port = env.PORT || '3000';
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new StartupError(`PORT must be a whole number from 0 to 65535, not "${port}".`);
  }
  if (env.DATABASE_URL && !/^postgres(ql)?:\/\//.test(env.DATABASE_URL)) {
    throw new StartupError('DATABASE_URL must start with postgresql://.');
  }
  if (env.REDIS_URL && !(/^rediss?:\/\//.test(env.REDIS_URL) && URL.canParse(env.REDIS_URL))) {
    throw new StartupError('REDIS_URL must be an address such as redis://localhost:6379.');
  }
  if (env.REDIS_URL && !env.DATABASE_URL) {
    throw new StartupError('REDIS_URL joins instances that share a database: set DATABASE_URL too.');
  }
  if (env.LOG_LEVEL && !LOG_LEVELS.includes(env.LOG_LEVEL)) {
    throw new StartupError(`LOG_LEVEL must be one of ${LOG_LEVELS.join(', ')}.`);
  }
  if (env.PUNCHLINE_URL && !(/^https?:\/\//.test(env.PUNCHLINE_URL) && URL.canParse(env.PUNCHLINE_URL))) {
    throw new StartupError('PUNCHLINE_URL must be an address such as https://punchline.example.com.');
  }
  return {
    root,
    host: env.HOST || '127.0.0.1',
    port: Number(port),
    smtp: readSmtpSettings(env),
    dataFolder: path.resolve(env.PUNCHLINE_DATA_DIR || path.join(root, 'data')),
    databaseUrl: env.DATABASE_URL || undefined,
    redisUrl: env.REDIS_URL || undefined,
    publicOrigin: env.PUNCHLINE_URL ? new URL(env.PUNCHLINE_URL).origin : undefined,
    access: readAccessSettings(env),
  };
}
