import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { freePort, startEmbeddedPostgres } from '@server/database/embedded';
import type { Launcher } from './server-process';

/** The first line of PostgreSQL's pid file is the process that the folder's owner started. */
export function crashPostgresIn(folder: string) {
  process.kill(
    Number.parseInt(readFileSync(path.join(folder, 'postgres/postmaster.pid'), 'utf8')),
    'SIGQUIT',
  );
}

/** A PostgreSQL that no Punchline owns. It comes back on the same port. */
export async function externalPostgres(launcher: Launcher) {
  const [folder, port] = [launcher.newFolder(), await freePort()];
  const launch = () => startEmbeddedPostgres(folder, 'a-password-for-tests', { port });
  let postgres = await launch();
  launcher.alsoStop(() => postgres.stop());
  return {
    url: postgres.url,
    stop: () => postgres.stop(),
    /** Without a checkpoint, so that the next start must recover. */
    async crash() {
      crashPostgresIn(folder);
      await postgres.ended;
    },
    start: async () => void (postgres = await launch()),
  };
}

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

export async function externalRedis(launcher: Launcher) {
  const args = ['--bind', '127.0.0.1', '--port', String(await freePort()), '--save', ''];
  const cwd = launcher.newFolder();
  const launch = () => {
    const child = spawn('redis-server', args, { cwd, stdio: 'ignore' });
    return { child, ended: once(child, 'close') };
  };
  let redis = launch();
  const kill = async () => {
    redis.child.kill('SIGKILL');
    await redis.ended;
  };
  launcher.alsoStop(kill);
  return { url: `redis://127.0.0.1:${args[3]}`, kill, start: () => void (redis = launch()) };
}

export async function healthOf(url: string) {
  const response = await fetch(`${url}/api/health`);
  return { code: response.status, ...(await response.json()) };
}
