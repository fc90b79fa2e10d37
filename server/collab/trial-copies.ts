import type * as Y from 'yjs';
import { TrialCopy } from './trial-copy';

/** As encoded. A document takes about twenty times as much memory. */
const MOST_BYTES = 2 * 1024 * 1024;
/** Kept whatever their size, because a large copy is slow to make again. */
const LEAST_COPIES = 8;

/** The copies of the documents that were edited last. */
export class TrialCopies {
  private readonly copies = new Map<Y.Doc, TrialCopy>();

  of(doc: Y.Doc): TrialCopy {
    const known = this.copies.get(doc);
    const copy = known ?? new TrialCopy(doc);
    this.copies.delete(doc);
    this.copies.set(doc, copy);
    if (!known) this.dropOldest();
    return copy;
  }

  follow(doc: Y.Doc, update: Uint8Array): void {
    this.copies.get(doc)?.follow(update);
  }

  drop(doc: Y.Doc): void {
    this.copies.delete(doc);
  }

  private dropOldest(): void {
    let bytes = [...this.copies.values()].reduce((sum, copy) => sum + copy.bytes, 0);
    for (const [doc, copy] of this.copies) {
      if (bytes <= MOST_BYTES || this.copies.size <= LEAST_COPIES) return;
      bytes -= copy.bytes;
      this.copies.delete(doc);
    }
  }
}
