import { Refusal } from '../refusal';
import type { Caller } from '../caller';
import { appendAudit, lockProject } from '../audit/trail';
import type { Transaction } from '../database/client';
import type { RevisionState } from '../generated/prisma/enums';
import { type Permission, requireAccess } from '../members/access';
import type { Signatory } from './content';
import { auditRevision, findRevision, isAsAudited, type RevisionRecord, WITHOUT_CONTENT } from './records';

export interface RevisionRef {
  readonly projectId: string;
  readonly revisionId: string;
}

export const OPEN_STATES: readonly RevisionState[] = ['inReview', 'changesRequested'];

/**
 * Runs one step of a project's review in a transaction, after every earlier one and with the caller's rights as
 * they are by then. Open pages hear of it afterwards.
 */
export async function reviewStep<Result>(
  { db, user, collaboration }: Caller,
  projectId: string,
  permission: Permission,
  step: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const result = await db.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    await requireAccess(tx, user.id, projectId, permission);
    return step(tx);
  });
  collaboration.announce(projectId, { type: 'changed', topic: 'review' });
  return result;
}

/** For a `reviewStep`. An altered row is refused, because a new audit entry would vouch for it. */
export async function undecidedRevision(
  tx: Transaction,
  { projectId, revisionId }: RevisionRef,
  states: readonly RevisionState[] = ['inReview'],
): Promise<RevisionRecord> {
  const record = await findRevision(tx, projectId, revisionId);
  if (!(await isAsAudited(tx, record))) throw new Refusal('revisionAltered');
  if (!states.includes(record.state)) throw new Refusal('notInReview');
  return record;
}

type ReviewFields = 'state' | 'reviewerId' | 'reviewerName' | 'decidedAt' | 'decisionNote' | 'approvedAt';

function update(
  tx: Transaction,
  { id, state }: RevisionRecord,
  data: Partial<Pick<RevisionRecord, ReviewFields>>,
): Promise<RevisionRecord> {
  return tx.revision.update({ where: { id, state }, data, omit: WITHOUT_CONTENT });
}

/** Changes a revision's row, and enters that in the audit trail. */
export async function advance(
  tx: Transaction,
  record: RevisionRecord,
  data: Parameters<typeof update>[2],
  event: Parameters<typeof auditRevision>[2],
): Promise<void> {
  await auditRevision(tx, await update(tx, record, data), event);
}

/** Supersedes the revisions before `by` that are in one of `states`, and returns them. */
export async function supersede(
  tx: Transaction,
  actor: Signatory,
  by: RevisionRecord,
  states: readonly RevisionState[],
): Promise<RevisionRecord[]> {
  const { projectId } = by;
  const where = { projectId, number: { lt: by.number }, state: { in: [...states] } };
  const records = await tx.revision.findMany({ where, omit: WITHOUT_CONTENT });
  for (const record of records) {
    const details = { number: record.number, by: by.number };
    const event = {
      projectId,
      revisionId: record.id,
      actor,
      action: 'revision.superseded',
      details,
    } as const;
    const wasIntact = await isAsAudited(tx, record);
    const superseded = await update(tx, record, { state: 'superseded' });
    // An altered row must neither stop the work nor be vouched for.
    await (wasIntact ? auditRevision(tx, superseded, event) : appendAudit(tx, event));
  }
  return records;
}
