import { fork } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { setPriority } from 'node:os';
import type { ProcessMessage, RunOptions, TaskReply, TaskRequest } from './protocol';

/** About a tenth of a core that others want too. The lowest priority could leave it next to nothing. */
const NICENESS = 10;

/** Where the system refuses, the task runs at the server's priority. */
async function giveWay(pid: number): Promise<void> {
  setPriority(pid, NICENESS);
  // A desktop Linux shares the cores among sessions first, and only then among their processes.
  if (process.platform === 'linux') await writeFile(`/proc/${pid}/autogroup`, String(NICENESS));
}

/**
 * Runs a task in a process of its own that gives way to the server. A thread cannot: its garbage is
 * collected by threads that it shares with the main one. The process also takes its memory with it.
 */
export function runApart(
  file: string,
  request: TaskRequest,
  { onProgress, signal }: RunOptions,
): Promise<TaskReply> {
  return new Promise((resolve, reject) => {
    const child = fork(file, {
      detached: true,
      execArgv: [],
      serialization: 'advanced',
      signal,
      killSignal: 'SIGKILL',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let lastWords = '';
    child.stderr?.on('data', (chunk: Buffer) => (lastWords = (lastWords + chunk.toString()).slice(-2000)));
    child.on('message', (message: ProcessMessage) => {
      if ('progress' in message) return onProgress?.(...message.progress);
      resolve(message.reply);
      child.kill('SIGKILL');
    });
    child.on('error', reject);
    child.on('close', (status, cause) =>
      reject(new Error(`The task ${request.name} ended with ${cause ?? status}: ${lastWords}`)),
    );
    if (child.pid === undefined) return;
    giveWay(child.pid).catch(() => undefined);
    child.send(request);
  });
}
