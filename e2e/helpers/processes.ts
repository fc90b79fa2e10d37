import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** A line per process: its id, its state and its parent's id. A bare Linux has no `ps`. */
function processTable() {
  if (process.platform !== 'linux') {
    return execFileSync('ps', ['-A', '-o', 'pid=,stat=,ppid='], { encoding: 'utf8' }).trim().split('\n');
  }
  return readdirSync('/proc').flatMap((name) => {
    try {
      return /^\d+$/.test(name) ? readFileSync(`/proc/${name}/stat`, 'utf8').replace(/\(.*\)/s, '') : [];
    } catch {
      return [];
    }
  });
}

/** Leaves out the dead, which a container may never reap. */
function processes() {
  return processTable()
    .map((line) => line.trim().split(/\s+/))
    .filter(([, state]) => !state!.startsWith('Z'))
    .map(([pid, , parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

/** A process and all its descendants. */
export function family(pid: number, all = processes()): number[] {
  return [pid, ...all.filter(({ parent }) => parent === pid).flatMap((child) => family(child.pid, all))];
}

export function alive(pids: number[]) {
  return processes().flatMap(({ pid }) => (pids.includes(pid) ? pid : []));
}
