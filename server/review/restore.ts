import type { Caller } from '../caller';
import { appendAudit } from '../audit/trail';
import { restoreDraft } from '../history/restore-draft';
import { draftAt } from '../history/states';
import { loadRevision } from './records';
import { reviewStep, type RevisionRef } from './transitions';

/** Makes the draft equal to a revision. For four eyes that is an edit by the caller and by the revision's authors. */
export async function restoreRevision(caller: Caller, { projectId, revisionId }: RevisionRef): Promise<void> {
  const { db, user, workers } = caller;
  const { record, sealed } = await loadRevision(db, projectId, revisionId);
  const file = await workers.run('designOfRevision', sealed);
  const past = await draftAt(caller, projectId, record.draftPosition);
  const { number, authorIds: coAuthorIds } = record;
  const note = { type: 'revision-restored', revision: number } as const;
  const event = { projectId, revisionId, actor: user, action: 'review.restored', details: { number } };
  await reviewStep(caller, projectId, 'edit', async (tx) => {
    await restoreDraft(tx, { projectId, userId: user.id, note, coAuthorIds }, { ...past, file });
    await appendAudit(tx, event);
  });
}
