import { availableParallelism } from 'node:os';
import path from 'node:path';
import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { Refusal } from '../refusal';
import { log } from '../log';
import { runApart } from './apart';
import type { RunOptions, TaskReply, TaskRequest, ThreadRequest } from './protocol';
import type { tasks } from './tasks';

type Tasks = typeof tasks;
export type TaskInput<Name extends keyof Tasks> = Parameters<Tasks[Name]>[0];
export type TaskOutput<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

const IDLE_MS = 5 * 60_000;
/** They keep the processor busy for many seconds. */
const LONG_TASKS = new Set<keyof Tasks>(['makeReport']);

export interface Workers {
  run<Name extends keyof Tasks>(
    name: Name,
    input: TaskInput<Name>,
    options?: RunOptions,
  ): Promise<TaskOutput<Name>>;
  close(): Promise<void>;
}

/** Threads for calculating, so that the main one stays free to save and relay edits. They start on demand. */
export function createWorkers(root: string): Workers {
  const filename = path.join(root, 'dist', 'worker.js');
  const closing = new AbortController();
  const pool = new Piscina<ThreadRequest, TaskReply>({
    filename,
    minThreads: 0,
    // At least two, so that a long task does not hold up the short ones.
    maxThreads: Math.min(8, Math.max(2, availableParallelism() - 1)),
    idleTimeout: IDLE_MS,
    atomics: 'disabled',
    execArgv: [],
    // Elsewhere a priority belongs to the whole process.
    niceIncrement: process.platform === 'linux' ? 5 : 0,
  });
  pool.on('error', (err) => log.error({ err }, 'A worker thread failed'));

  async function runInThread(request: TaskRequest, { onProgress, signal }: RunOptions): Promise<TaskReply> {
    const channel = onProgress && new MessageChannel();
    channel?.port1.on('message', ([done, total]: [number, number]) => onProgress?.(done, total));
    try {
      return await pool.run(
        { ...request, progressPort: channel?.port2 },
        { signal: signal ?? null, transferList: (channel ? [channel.port2] : []) as never },
      );
    } finally {
      channel?.port1.close();
    }
  }

  return {
    async run(name, input, options = {}) {
      const signals = options.signal ? [options.signal, closing.signal] : [closing.signal];
      const reply = await (LONG_TASKS.has(name)
        ? runApart(filename, { name, input }, { ...options, signal: AbortSignal.any(signals) })
        : runInThread({ name, input }, options));
      if ('refusal' in reply) throw new Refusal(reply.refusal, reply.problems);
      return reply.output as never;
    },
    close() {
      closing.abort();
      return pool.destroy();
    },
  };
}
