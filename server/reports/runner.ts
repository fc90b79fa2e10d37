import { Refusal } from '../refusal';
import type { Services } from '../caller';
import { log } from '../log';
import type { Workers } from '../workers/workers';
import type { ReportTask } from './task';

const HEARTBEAT_MS = 500;

/** An instance makes one report at a time, which bounds the memory and the cores that reports take. */
const queues = new WeakMap<Workers, Promise<unknown>>();

function inTurn<Result>(workers: Workers, work: () => Promise<Result>): Promise<Result> {
  const turn = (queues.get(workers) ?? Promise.resolve()).then(work);
  queues.set(
    workers,
    turn.then(
      () => undefined,
      () => undefined,
    ),
  );
  return turn;
}

/**
 * Makes the report of a job's row, and keeps the row up to date. All that other instances and the browser know
 * of the job is that row: deleting it cancels the work. Never throws.
 */
export async function runJob(
  { db, workers }: Pick<Services, 'db' | 'workers'>,
  id: string,
  prepare: () => Promise<ReportTask>,
): Promise<void> {
  const cancellation = new AbortController();
  const { signal } = cancellation;
  const progress = { state: 'waiting', percent: 0 };
  const unfinished = `id = $1 AND state IN ('waiting', 'running')`;

  async function beat(): Promise<void> {
    const sql = `UPDATE "ReportJob" SET state = $2, percent = $3, "aliveAt" = now() WHERE ${unfinished}`;
    const { rowCount } = await db.pool.query(sql, [id, progress.state, progress.percent]);
    if (rowCount === 0) cancellation.abort();
  }
  let beating: Promise<void> | undefined;
  // A beat that the database missed is made up for by the next.
  const heartbeat = setInterval(() => {
    beating ??= beat()
      .catch(() => undefined)
      .finally(() => (beating = undefined));
  }, HEARTBEAT_MS).unref();

  try {
    const pdf = await inTurn(workers, async () => {
      signal.throwIfAborted();
      progress.state = 'running';
      const onProgress = (done: number, total: number): void => {
        progress.percent = Math.floor((100 * done) / total);
      };
      return workers.run('makeReport', await prepare(), { signal, onProgress });
    });
    // Not through Prisma, which would encode the megabytes as text on the main thread.
    const bytes = Buffer.from(pdf.buffer, pdf.byteOffset, pdf.length);
    await db.pool.query(
      `UPDATE "ReportJob" SET state = 'ready', percent = 100, pdf = $2 WHERE ${unfinished}`,
      [id, bytes],
    );
  } catch (error) {
    if (signal.aborted) return;
    if (!(error instanceof Refusal)) log.error({ err: error, reportId: id }, 'Cannot make a report');
    const failure = error instanceof Refusal ? error.reason : 'reportFailed';
    // If this fails too, the missing heartbeat tells the browser.
    await db.reportJob
      .updateMany({ where: { id }, data: { state: 'failed', failure } })
      .catch(() => undefined);
  } finally {
    clearInterval(heartbeat);
  }
}
