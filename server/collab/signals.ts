import pg from 'pg';
import type { Database, Transaction } from '../database/client';
import { log } from '../log';
import type { PeerFilter } from './peers';
import type { ProjectEvent } from './protocol';

const CHANNEL = 'punchline';
const ANSWER_TIMEOUT_MS = 5000;

/** What one instance tells all. It goes through PostgreSQL, so that it does not depend on Redis. */
export type Signal =
  | { readonly type: 'disconnect'; readonly filter: PeerFilter }
  | { readonly type: 'announce'; readonly projectId: string; readonly notice: ProjectEvent }
  | { readonly type: 'draft-changed'; readonly projectId: string };

/** Within a transaction, the signal is sent with the commit. The listener named `sender` skips it. */
export async function signal(db: Transaction, content: Signal, sender?: string): Promise<void> {
  await db.$executeRaw`SELECT pg_notify(${CHANNEL}, ${JSON.stringify({ ...content, sender })})`;
}

interface Handlers {
  onSignal(signal: Signal): void;
  /** Signals are missed from now on, until `listening` is called again. */
  onLoss(): void;
}

export class SignalListener {
  readonly name = crypto.randomUUID();
  private line: { client: pg.Client; ready: Promise<unknown> } | undefined;
  private closed = false;

  constructor(
    private readonly db: Database,
    private readonly handlers: Handlers,
  ) {}

  /** Resolves once no later signal can be missed unnoticed. */
  async listening(): Promise<void> {
    if (this.closed) throw new Error('The server is stopping.');
    await (this.line ??= this.connect()).ready;
  }

  /** A connection can die without a word, so it is asked for one. */
  async check(): Promise<void> {
    const { line } = this;
    await line?.ready
      .then(() => line.client.query('SELECT 1'))
      .catch((err: unknown) => this.lose(line.client, err));
  }

  async close(): Promise<void> {
    const { line } = this;
    this.closed = true;
    this.line = undefined;
    await line?.client.end();
  }

  private connect(): NonNullable<SignalListener['line']> {
    const client = new pg.Client({
      ...this.db.pool.options,
      application_name: 'punchline-signals',
      query_timeout: ANSWER_TIMEOUT_MS,
    });
    client.on('error', (err) => this.lose(client, err));
    client.on('notification', ({ payload }) => this.receive(payload ?? ''));
    const ready = client.connect().then(() => client.query(`LISTEN ${CHANNEL}`));
    ready.catch((err: unknown) => this.lose(client, err));
    return { client, ready };
  }

  private receive(payload: string): void {
    try {
      const content = JSON.parse(payload) as Signal & { sender?: string };
      if (content.sender !== this.name) this.handlers.onSignal(content);
    } catch (err) {
      log.warn({ err }, 'Cannot read a signal');
    }
  }

  private lose(client: pg.Client, err: unknown): void {
    if (this.line?.client !== client) return;
    log.warn({ err }, 'Cannot listen to the database');
    this.line = undefined;
    void client.end();
    this.handlers.onLoss();
  }
}
