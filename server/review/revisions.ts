import type { Caller } from '../caller';
import { appendAudit } from '../audit/trail';
import { draftPosition } from '../collab/drafts';
import { storedDraft } from '../workers/draft';
import type { Comparison } from './compare/comparison';
import { authorsUpTo, type Candidate, candidatesFor } from './four-eyes';
import { findRevision, loadRevision, type RevisionRecord, WITHOUT_CONTENT } from './records';
import type { Source } from './tasks';
import { reviewStep } from './transitions';

export interface ReviewerChoice {
  readonly candidates: readonly Candidate[];
  readonly allowsSelfCheck: boolean;
}

/** Who could review a revision, or the draft if the caller submitted it now. */
export async function reviewerChoice(
  { db, user }: Caller,
  projectId: string,
  revisionId?: string,
): Promise<ReviewerChoice> {
  const work = revisionId
    ? await findRevision(db, projectId, revisionId)
    : {
        submitterId: user.id,
        authorIds: await authorsUpTo(db, projectId, await draftPosition(db, projectId)),
      };
  const { allowsSelfCheck } = await db.project.findUniqueOrThrow({ where: { id: projectId } });
  return { candidates: await candidatesFor(db, projectId, work), allowsSelfCheck };
}

export function allowSelfCheck(caller: Caller, projectId: string, allowed: boolean): Promise<void> {
  return reviewStep(caller, projectId, 'manage', async (tx) => {
    const where = { id: projectId, allowsSelfCheck: !allowed };
    const { count } = await tx.project.updateMany({ where, data: { allowsSelfCheck: allowed } });
    const action = allowed ? 'review.selfCheckAllowed' : 'review.selfCheckForbidden';
    if (count > 0) await appendAudit(tx, { projectId, actor: caller.user, action });
  });
}

/** Each side is a revision's id, or null for the stored draft. */
export async function compareRevisions(
  { db, workers }: Caller,
  { projectId, before, after }: { projectId: string; before: string | null; after: string | null },
): Promise<Comparison> {
  const sourceOf = async (id: string | null): Promise<Source> =>
    id === null ? storedDraft(db, projectId) : (await loadRevision(db, projectId, id)).sealed;
  return workers.run('compareSources', { before: await sourceOf(before), after: await sourceOf(after) });
}

export type InboxItem = RevisionRecord & { readonly project: { readonly name: string } };

/** What waits for the caller: revisions to review, and their own that came back. The oldest comes first. */
export function inboxOf({ db, user }: Caller): Promise<InboxItem[]> {
  return db.revision.findMany({
    where: {
      project: { archivedAt: null, members: { some: { userId: user.id, role: { not: 'viewer' } } } },
      OR: [
        { state: 'inReview', reviewerId: user.id },
        { state: 'changesRequested', submitterId: user.id },
      ],
    },
    omit: WITHOUT_CONTENT,
    include: { project: { select: { name: true } } },
    orderBy: { submittedAt: 'asc' },
  });
}
