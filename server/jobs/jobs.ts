import pg from 'pg';
import PgBoss from 'pg-boss';
import type { Transaction } from '../database/client';
import { log } from '../log';

/** Instances that start together would create the same tables and queues. */
const SETUP_LOCK = 72707401;
/** A job that runs longer counts as lost with its process, and is tried again. */
const LONGEST_JOB_SECONDS = 300;
const STOP_TIMEOUT_MS = 3000;

export interface JobDefinition<Data> {
  /** Throws to be tried again later. After a crash it may run a second time. */
  run(data: Data): Promise<void>;
  /** Called when the last attempt has failed. */
  gaveUp?(data: Data): Promise<void>;
  readonly retries: number;
}

export interface Queue<Data> {
  /** The job exists once `tx` commits. Sending an `id` that the queue holds does nothing. */
  send(tx: Transaction, data: Data, id?: string): Promise<void>;
}

export interface Jobs {
  define<Data extends object>(name: string, job: JobDefinition<Data>): Promise<Queue<Data>>;
  close(): Promise<void>;
}

/** A queue in PostgreSQL, shared by all instances. The wait before a retry doubles from `firstRetrySeconds`. */
export async function startJobs(url: string, firstRetrySeconds = 15): Promise<Jobs> {
  const boss = new PgBoss({ connectionString: url, max: 2, schedule: false, pollingIntervalSeconds: 1 });
  let isClosed = false;
  // Its connections end a moment after it has stopped, and may then find the database gone.
  boss.on('error', (err) => isClosed || log.error({ err }, 'The job queue failed'));
  await alone(url, () => boss.start());

  async function work<Data>(name: string, handle: (data: Data) => Promise<void> | undefined): Promise<void> {
    const worker: string = await boss.work<Data>(name, async (jobs) => {
      // Looks for the next job without waiting for the interval.
      boss.notifyWorker(worker);
      for (const { data } of jobs) await handle(data);
    });
  }

  return {
    async define<Data extends object>(name: string, job: JobDefinition<Data>) {
      const deadLetter = `${name}-failed`;
      await alone(url, async () => {
        await boss.createQueue(deadLetter);
        await boss.createQueue(name);
      });
      await work<Data>(name, (data) => job.run(data));
      await work<Data>(deadLetter, (data) => job.gaveUp?.(data));
      const options = {
        deadLetter,
        expireInSeconds: LONGEST_JOB_SECONDS,
        retryLimit: job.retries,
        retryDelay: firstRetrySeconds,
        retryBackoff: firstRetrySeconds > 0,
      };
      return {
        async send(tx, data, id) {
          await boss.send(name, data, { ...options, ...(id && { id }), db: sqlOf(tx) });
        },
      };
    },
    async close() {
      await boss.stop({ timeout: STOP_TIMEOUT_MS });
      isClosed = true;
    },
  };
}

function sqlOf(tx: Transaction): PgBoss.Db {
  return { executeSql: async (sql, values) => ({ rows: await tx.$queryRawUnsafe(sql, ...values) }) };
}

async function alone(url: string, task: () => Promise<unknown>): Promise<void> {
  const client = new pg.Client(url).on('error', () => undefined);
  await client.connect();
  try {
    await client.query('SELECT pg_advisory_lock($1)', [SETUP_LOCK]);
    await task();
  } finally {
    await client.end();
  }
}
