import { once } from 'node:events';
import type { Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { needsSetup, setupTokenOf } from './accounts/first-account';
import { createApplication } from './application';
import { startBackground, stopBackground } from './background';
import { limitHeapGrowth } from './collab/memory';
import { createDataFolder } from './data-folder/folder';
import { lockDataFolder } from './data-folder/lock';
import { loadSecrets } from './data-folder/secrets';
import { connectDatabase } from './database/client';
import { startEmbeddedPostgres } from './database/embedded';
import { migrate } from './database/migrate';
import { sharedSecret } from './database/secrets';
import { openDoor } from './door';
import { isLoopback } from './gate/origins';
import { listen } from './listen';
import { captureConsole, log } from './log';
import { startPages } from './pages';
import { startRechecks } from './review/recheck';
import { readSettings, type Settings } from './settings';
import { StartupError } from './startup-error';

export interface ServeOptions {
  readonly root: string;
  readonly dev: boolean;
  /** Called once the lock and the port are ours, so that a refused start is quick and changes nothing. */
  readonly buildPages?: (signal: AbortSignal) => Promise<void>;
}

interface Lifetime {
  /** Aborted to stop the server. An error as the reason makes that a failure. */
  readonly stop: AbortController;
  /** Run last to first. */
  readonly cleanups: (() => unknown)[];
}

/** Runs the server until a signal stops it, and returns the exit status. */
export async function serve(options: ServeOptions): Promise<number> {
  const lifetime: Lifetime = { stop: new AbortController(), cleanups: [] };
  const { stop, cleanups } = lifetime;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop.abort(signal));
  const stopped = once(stop.signal, 'abort');
  limitHeapGrowth();

  try {
    await start(readSettings(options.root, process.env), options, lifetime);
  } catch (error) {
    stop.abort(error);
  }
  await stopped;
  const reason: unknown = stop.signal.reason;
  if (reason instanceof Error) console.error(reason instanceof StartupError ? reason.message : reason);
  for (const cleanup of cleanups.reverse()) await Promise.resolve().then(cleanup).catch(console.error);
  return reason instanceof Error ? 1 : 0;
}

async function start(settings: Settings, options: ServeOptions, lifetime: Lifetime): Promise<void> {
  const { root, host, dataFolder } = settings;
  const { stop, cleanups } = lifetime;
  const door = openDoor();
  cleanups.push(() => door.server.close().closeAllConnections());
  const address = (): string | undefined => addressOf(door.server);

  if (!settings.databaseUrl) {
    createDataFolder(dataFolder);
    cleanups.unshift(await lockDataFolder(dataFolder, address));
  }
  const port = await listen(door.server, host, settings.port);
  await options.buildPages?.(stop.signal);

  const url = settings.databaseUrl ?? (await startDatabase(dataFolder, lifetime));
  await migrate(url, root);
  const db = connectDatabase(url);
  cleanups.push(() => db.$disconnect());
  const background = await startBackground({ db, databaseUrl: url, root, smtp: settings.smtp });
  cleanups.push(() => stopBackground(background));

  const origin = settings.publicOrigin ?? String(address());
  const pages = await startPages(root, options.dev, host, port);
  const { access, publicOrigin } = settings;
  const isProxied = publicOrigin !== undefined || access.trustedProxies.length > 0;
  const isExposed = isProxied || !isLoopback((door.server.address() as AddressInfo).address);
  const sessionSecret = await sharedSecret(db, 'session');
  const application = createApplication({
    db,
    root,
    origin,
    sessionSecret,
    pages,
    access,
    isExposed,
    background,
    redisUrl: settings.redisUrl,
  });
  cleanups.push(() => application.close(), door.drain);
  await startRechecks({ ...background, db, origin });
  if (isExposed && (await needsSetup(db))) {
    console.log(`Create the first account at ${origin}/setup#token=${setupTokenOf(sessionSecret)}`);
  }
  stop.signal.throwIfAborted();
  door.admitTo(application);
  console.log(`Punchline is running at ${origin}`);
  if (!options.dev) captureConsole();
  stop.signal.addEventListener('abort', () => log.info('Stopping'));
}

async function startDatabase(folder: string, lifetime: Lifetime): Promise<string> {
  const { databasePassword } = loadSecrets(folder);
  const postgres = await startEmbeddedPostgres(folder, databasePassword, { outlivesCtrlC: true });
  lifetime.cleanups.push(postgres.stop);
  void postgres.ended.then((message) =>
    lifetime.stop.abort(new StartupError(`PostgreSQL stopped: ${message}`)),
  );
  return postgres.url;
}

function addressOf(server: Server): string | undefined {
  const bound = server.address() as AddressInfo | null;
  if (!bound) return undefined;
  const host = ['0.0.0.0', '::'].includes(bound.address) ? '127.0.0.1' : bound.address;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${bound.port}`;
}
