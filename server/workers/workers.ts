import { availableParallelism } from 'node:os';
import path from 'node:path';
import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { Refusal } from '../api/refusal';
import { log } from '../log';
import type { TaskReply, TaskRequest } from './protocol';
import type { tasks } from './tasks';

type Tasks = typeof tasks;

const IDLE_MS = 5 * 60_000;

export interface RunOptions {
  onProgress?(done: number, total: number): void;
  /** Ends the task, and its thread if it has begun. */
  readonly signal?: AbortSignal | undefined;
}

export interface Workers {
  run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    options?: RunOptions,
  ): Promise<Awaited<ReturnType<Tasks[Name]>>>;
  close(): Promise<void>;
}

/** Threads for calculating, so that the main one stays free to save and relay edits. They start on demand. */
export function createWorkers(root: string): Workers {
  const pool = new Piscina<TaskRequest, TaskReply>({
    filename: path.join(root, 'dist', 'worker.js'),
    minThreads: 0,
    // At least two, so that a long task does not hold up the short ones.
    maxThreads: Math.min(8, Math.max(2, availableParallelism() - 1)),
    idleTimeout: IDLE_MS,
    atomics: 'disabled',
    execArgv: [],
  });
  pool.on('error', (err) => log.error({ err }, 'A worker thread failed'));

  return {
    async run(name, input, { onProgress, signal } = {}) {
      const channel = onProgress && new MessageChannel();
      channel?.port1.on('message', ([done, total]: [number, number]) => onProgress?.(done, total));
      try {
        const reply = await pool.run(
          { name, input, progressPort: channel?.port2 },
          { signal: signal ?? null, transferList: (channel ? [channel.port2] : []) as never },
        );
        if ('refusal' in reply) throw new Refusal(reply.refusal, reply.problems);
        return reply.output as never;
      } finally {
        channel?.port1.close();
      }
    },
    close: () => pool.destroy(),
  };
}
