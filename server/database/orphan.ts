import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { StartupError } from '../startup-error';

const STOP_TIMEOUT_MS = 60_000;

/**
 * Stops the PostgreSQL that a killed server left running. The caller holds the data folder's lock.
 * Process ids are reused, so a process counts only if its command line carries the folder's tag.
 */
export async function stopOrphan(cluster: string, tag: string): Promise<void> {
  const pidFile = path.join(cluster, 'postmaster.pid');
  if (!existsSync(pidFile)) return;
  const pid = Number.parseInt(readFileSync(pidFile, 'utf8'));
  const isRunning = (): boolean => pid > 0 && commandLine(pid).includes(tag);
  if (isRunning()) process.kill(pid, 'SIGINT');
  const deadline = Date.now() + STOP_TIMEOUT_MS;
  while (isRunning()) {
    if (Date.now() > deadline) {
      throw new StartupError(`The PostgreSQL of an earlier start (process ${pid}) does not stop.`);
    }
    await delay(50);
  }
  // PostgreSQL would take an unrelated process with that id for a running server.
  rmSync(pidFile, { force: true });
}

function commandLine(pid: number): string {
  if (process.platform !== 'linux') {
    return spawnSync('ps', ['-ww', '-o', 'command=', '-p', String(pid)], { encoding: 'utf8' }).stdout;
  }
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8');
  } catch {
    return '';
  }
}
