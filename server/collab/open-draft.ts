import type { TransactionOrigin } from '@hocuspocus/server';
import * as Y from 'yjs';
import type { Database } from '../database/client';
import { log } from '../log';
import { applyUpdates, type StoredDraft } from './drafts';
import type { TrialCopies } from './trial-copies';
import { appendEdits, type Edit, saveSnapshot, updatesAfter } from './update-log';

export const EDITS_PER_SNAPSHOT = 1000;
/** Fewer are read again faster than a snapshot is written. */
export const EDITS_PER_CLOSING_SNAPSHOT = 50;

/** Hocuspocus's Redis extension passes on the first kind, and not the second. */
const COMMITTED_HERE: TransactionOrigin = { source: 'local', skipStoreHooks: true };
const READ_FROM_LOG: TransactionOrigin = { source: 'redis' };

interface Submission extends Edit {
  resolve(): void;
  reject(error: unknown): void;
}

/** The one way into an open document, which so holds nothing that PostgreSQL lacks. */
export class OpenDraft {
  private readonly doc: Y.Doc;
  /** The document holds every edit up to here. */
  private position: number;
  private snapshotPosition: number;
  private readonly waiting: Submission[] = [];
  private writing: Promise<void> | undefined;
  private saving: Promise<void> | undefined;

  constructor(
    private readonly db: Database,
    private readonly trials: TrialCopies,
    readonly projectId: string,
    stored: StoredDraft,
  ) {
    this.doc = stored.doc;
    this.position = stored.position;
    this.snapshotPosition = stored.snapshotPosition;
    this.doc.on('update', (update, origin) => origin !== COMMITTED_HERE && trials.follow(this.doc, update));
    this.doc.on('destroy', () => trials.drop(this.doc));
  }

  /** Resolves once what is new in the update is committed and applied. Those that wait share a commit. */
  submit(edit: Edit): Promise<void> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ ...edit, resolve, reject });
      this.writing ??= this.writeWaiting();
    });
  }

  holds(update: Uint8Array): boolean {
    try {
      return Y.snapshotContainsUpdate(Y.snapshot(this.doc), update);
    } catch {
      return false;
    }
  }

  isBehind(position: number): boolean {
    return this.position < position;
  }

  /** Reads what other instances and the server's own edits have stored. */
  async catchUp(): Promise<void> {
    const from = this.position;
    const updates = await updatesAfter(this.db, this.projectId, from);
    if (updates.length === 0 || this.doc.isDestroyed) return;
    applyUpdates(this.doc, updates, READ_FROM_LOG);
    this.advance(from, from + updates.length);
  }

  /** Finishes the writes under way, and leaves the draft quick to open. */
  async settle(): Promise<void> {
    await this.writing;
    await this.saving;
    await this.compact(EDITS_PER_CLOSING_SNAPSHOT);
  }

  private async writeWaiting(): Promise<void> {
    while (this.waiting.length > 0) {
      const batch = this.waiting.splice(0);
      await this.write(batch).then(
        () => batch.forEach((submission) => submission.resolve()),
        (error: unknown) => {
          this.trials.drop(this.doc);
          batch.forEach((submission) => submission.reject(error));
        },
      );
    }
    this.writing = undefined;
  }

  private async write(batch: readonly Submission[]): Promise<void> {
    const edits = this.tryOut(batch);
    if (edits.length === 0) return;
    const position = await appendEdits(this.db, this.projectId, edits);
    applyUpdates(
      this.doc,
      edits.map(({ data }) => data),
      COMMITTED_HERE,
    );
    this.advance(position - edits.length, position);
  }

  /** What is new in a batch. A submission that fails is rejected, and the rest are tried without it. */
  private tryOut(batch: readonly Submission[]): Edit[] {
    const edits: Edit[] = [];
    for (const submission of batch) {
      const trial = this.trials.of(this.doc);
      try {
        const data = trial.try(submission.data);
        if (data) edits.push({ authorId: submission.authorId, data });
      } catch (error) {
        submission.reject(error);
        this.trials.drop(this.doc);
        return this.tryOut(batch.filter((other) => other !== submission));
      }
    }
    return edits;
  }

  private advance(from: number, to: number): void {
    if (from <= this.position) this.position = Math.max(this.position, to);
    void this.compact(EDITS_PER_SNAPSHOT);
  }

  /** A failure only leaves more of the log to read. */
  private async compact(leastEdits: number): Promise<void> {
    const { db, projectId, position } = this;
    if (position - this.snapshotPosition < leastEdits) return;
    this.snapshotPosition = position;
    await (this.saving = saveSnapshot(db, projectId, position, Y.encodeStateAsUpdate(this.doc)).catch(
      (err: unknown) => log.warn({ err, projectId }, 'Cannot save a snapshot'),
    ));
  }
}
