import { Refusal } from '../refusal';
import type { Caller } from '../caller';
import { appendAudit } from '../audit/trail';
import type { Transaction } from '../database/client';
import type { Comment, Thread } from '../generated/prisma/client';
import { notify } from '../notifications/notify';
import { actingRoles, requireReviewer } from '../review/four-eyes';
import { partKey } from '../review/parts';
import { findRevision, type RevisionRecord, WITHOUT_CONTENT } from '../review/records';
import { OPEN_STATES, reviewStep, undecidedRevision } from '../review/transitions';
import { type Anchor, anchorOf } from './anchor';
import { audienceOf } from './audience';

export interface ThreadView extends Omit<Thread, 'anchor'> {
  readonly anchor: Anchor;
  readonly comments: readonly Comment[];
  /** Whether the caller may close or reopen it. */
  readonly canResolve: boolean;
}

interface ThreadRef {
  readonly projectId: string;
  readonly threadId: string;
}

/** A point has no label of its own, so its slab names it. */
const labelOf = (anchor: Anchor): string => (anchor.kind === 'point' ? anchor.slab : anchor.id);

function openRevision(db: Transaction, projectId: string): Promise<RevisionRecord | null> {
  return db.revision.findFirst({
    where: { projectId, state: { in: [...OPEN_STATES] } },
    omit: WITHOUT_CONTENT,
  });
}

/**
 * A query is for its author or the present reviewer to close, and not for those whom it asks. Once its author can
 * no longer act in the project, an owner may.
 */
async function resolveRule(
  db: Transaction,
  projectId: string,
  userId: string,
): Promise<(thread: Thread) => boolean> {
  const open = await openRevision(db, projectId);
  const roles = await actingRoles(db, projectId);
  const isReviewer = open?.reviewerId === userId && !open.selfChecked;
  return ({ isQuery, authorId }) =>
    roles.has(userId) &&
    (!isQuery ||
      authorId === userId ||
      isReviewer ||
      (roles.get(userId) === 'owner' && !roles.has(authorId)));
}

export async function listThreads({ db, user }: Caller, projectId: string): Promise<ThreadView[]> {
  const mayResolve = await resolveRule(db, projectId, user.id);
  const threads = await db.thread.findMany({
    where: { projectId },
    include: { comments: { orderBy: { id: 'asc' } } },
    orderBy: { createdAt: 'asc' },
  });
  return threads.map((thread) => ({ ...thread, anchor: anchorOf(thread), canResolve: mayResolve(thread) }));
}

async function findThread(tx: Transaction, { projectId, threadId }: ThreadRef): Promise<Thread> {
  const thread = await tx.thread.findUnique({ where: { id: threadId, projectId } });
  if (!thread) throw new Refusal('noSuchThread');
  return thread;
}

async function addComment(caller: Caller, tx: Transaction, thread: Thread, text: string): Promise<void> {
  const { id: threadId, projectId } = thread;
  const isFirst = (await tx.comment.count({ where: { threadId } })) === 0;
  await tx.comment.create({
    data: { threadId, text, authorId: caller.user.id, authorName: caller.user.name },
  });
  await notify(caller, tx, {
    projectId,
    kind: thread.isQuery && isFirst ? 'queried' : 'commented',
    ...(await audienceOf(tx, thread, caller.user.id)),
    values: { part: labelOf(anchorOf(thread)) },
    text,
  });
}

/** An open query undoes the acceptance of its part in the revision under review. */
async function auditQuery(
  { user }: Caller,
  tx: Transaction,
  thread: Thread,
  action: string,
  details = {},
): Promise<void> {
  const { projectId, id: threadId } = thread;
  const anchor = anchorOf(thread);
  if (!thread.resolvedAt) {
    const revision = { projectId, state: { in: [...OPEN_STATES] } };
    await tx.acceptance.deleteMany({ where: { part: partKey(anchor), revision } });
  }
  const facts = { ...details, threadId, anchor, part: labelOf(anchor) };
  await appendAudit(tx, { projectId, actor: user, action, details: facts });
}

export interface NewThread {
  readonly projectId: string;
  /** What the author was looking at. Absent for the draft. */
  readonly revisionId?: string | undefined;
  readonly anchor: Anchor;
  readonly text: string;
  readonly isQuery: boolean;
}

/** Anyone but a viewer may comment. Only the reviewer of a revision in review may query. */
export function startThread(caller: Caller, input: NewThread): Promise<{ id: string }> {
  const { projectId, revisionId, anchor, text, isQuery } = input;
  return reviewStep(caller, projectId, 'review', async (tx) => {
    if (isQuery) {
      if (revisionId === undefined) throw new Refusal('notInReview');
      requireReviewer(await undecidedRevision(tx, { projectId, revisionId }), caller.user.id);
    }
    const number = revisionId === undefined ? null : (await findRevision(tx, projectId, revisionId)).number;
    const thread = await tx.thread.create({
      data: {
        projectId,
        anchor: JSON.stringify(anchor),
        isQuery,
        revisionNumber: number,
        authorId: caller.user.id,
      },
    });
    await addComment(caller, tx, thread, text);
    if (isQuery) await auditQuery(caller, tx, thread, 'review.queried', { number, note: text });
    return { id: thread.id };
  });
}

export function reply(caller: Caller, input: ThreadRef & { text: string }): Promise<void> {
  return reviewStep(caller, input.projectId, 'review', async (tx) =>
    addComment(caller, tx, await findThread(tx, input), input.text),
  );
}

export function setResolved(
  caller: Caller,
  { resolved, ...ref }: ThreadRef & { resolved: boolean },
): Promise<void> {
  const { user } = caller;
  return reviewStep(caller, ref.projectId, 'review', async (tx) => {
    const before = await findThread(tx, ref);
    if (!(await resolveRule(tx, ref.projectId, user.id))(before)) throw new Refusal('queryIsReviewers');
    if (resolved === (before.resolvedAt !== null)) return;
    const data = resolved
      ? { resolvedAt: new Date(), resolverName: user.name }
      : { resolvedAt: null, resolverName: null };
    const thread = await tx.thread.update({ where: { id: before.id }, data });
    if (thread.isQuery)
      await auditQuery(caller, tx, thread, resolved ? 'review.queryResolved' : 'review.queryReopened');
  });
}
