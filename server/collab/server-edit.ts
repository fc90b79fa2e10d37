import type * as Y from 'yjs';
import { Refusal } from '../refusal';
import type { Transaction } from '../database/client';
import { readDraft, snapshotOf, updateFrom } from './drafts';
import { MAX_DOCUMENT_BYTES } from './limits';
import { appendEditWithin, type Remarks } from './update-log';

export interface ServerEdit extends Remarks {
  readonly projectId: string;
  readonly userId: string;
}

/** Changes the stored draft, and returns its position afterwards. It commits with the caller's transaction, if any. */
export async function editStoredDraft(
  db: Transaction,
  { projectId, userId, ...remarks }: ServerEdit,
  change: (doc: Y.Doc) => void,
): Promise<number> {
  const { doc, position } = await readDraft(db, projectId);
  const data = updateFrom(doc, change);
  if (!data) return position;
  if (snapshotOf(doc).length > MAX_DOCUMENT_BYTES) throw new Refusal('draftTooLarge');
  return appendEditWithin(db, projectId, { authorId: userId, data }, remarks);
}
