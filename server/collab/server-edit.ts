import type * as Y from 'yjs';
import { Refusal } from '../api/refusal';
import type { Database } from '../database/client';
import { readDraft, snapshotOf, updateFrom } from './drafts';
import { MAX_DOCUMENT_BYTES } from './limits';
import { appendEdits, type Remarks } from './update-log';

export interface ServerEdit extends Remarks {
  readonly projectId: string;
  readonly userId: string;
}

/** Commits a change to the stored draft, and returns the draft's position afterwards. */
export async function editStoredDraft(
  db: Database,
  { projectId, userId, ...remarks }: ServerEdit,
  change: (doc: Y.Doc) => void,
): Promise<number> {
  const { doc, position } = await readDraft(db, projectId);
  const data = updateFrom(doc, change);
  if (!data) return position;
  if (snapshotOf(doc).length > MAX_DOCUMENT_BYTES) throw new Refusal('draftTooLarge');
  return appendEdits(db, projectId, [{ authorId: userId, data }], remarks);
}
