import type { Database } from '../database/client';
import { compactDraft } from './drafts';

export const UPDATES_PER_COMPACTION = 200;

interface Entry {
  readonly row: { projectId: string; authorId: string; data: Uint8Array<ArrayBuffer> };
  resolve(): void;
  reject(error: unknown): void;
}

/** Appends updates to PostgreSQL. Those that arrive during one commit share the next. */
export class UpdateLog {
  private readonly waiting: Entry[] = [];
  private readonly appendedSinceCompaction = new Map<string, number>();
  private writing: Promise<void> | undefined;
  private compacting = Promise.resolve();

  constructor(private readonly db: Database) {}

  /** Resolves once the update is committed. */
  append(projectId: string, authorId: string, update: Uint8Array): Promise<void> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ row: { projectId, authorId, data: new Uint8Array(update) }, resolve, reject });
      this.writing ??= this.writeWaiting();
    });
  }

  /** Compacts in the background, if anything was appended. A failure only leaves the log longer. */
  compact(projectId: string): void {
    if (!this.appendedSinceCompaction.delete(projectId)) return;
    this.compacting = this.compacting
      .then(() => compactDraft(this.db, projectId))
      .catch((error: unknown) => console.error(`Cannot compact project ${projectId}.`, error));
  }

  async idle(): Promise<void> {
    await this.writing;
    await this.compacting;
  }

  private async writeWaiting(): Promise<void> {
    while (this.waiting.length > 0) {
      const batch = this.waiting.splice(0);
      await this.db.draftUpdate.createMany({ data: batch.map(({ row }) => row) }).then(
        () => batch.forEach((entry) => this.committed(entry)),
        (error: unknown) => batch.forEach((entry) => entry.reject(error)),
      );
    }
    this.writing = undefined;
  }

  private committed({ row: { projectId }, resolve }: Entry): void {
    const count = (this.appendedSinceCompaction.get(projectId) ?? 0) + 1;
    this.appendedSinceCompaction.set(projectId, count);
    if (count >= UPDATES_PER_COMPACTION) this.compact(projectId);
    resolve();
  }
}
