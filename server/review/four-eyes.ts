import { Refusal } from '../refusal';
import { editorsBetween } from '../collab/drafts';
import type { Transaction } from '../database/client';
import type { Role } from '../generated/prisma/enums';
import { accessOf } from '../members/access';
import type { Signatory } from './content';
import { isAsAudited, type RevisionRecord, WITHOUT_CONTENT } from './records';

type Authorship = Pick<RevisionRecord, 'submitterId' | 'authorIds'>;

/** Who has edited the draft, up to `position`, since a second person last approved it. A self-check is not that. */
export async function authorsUpTo(db: Transaction, projectId: string, position: number): Promise<string[]> {
  const approval = await db.revision.findFirst({
    where: { projectId, approvedAt: { not: null }, selfChecked: false, draftPosition: { lte: position } },
    orderBy: { number: 'desc' },
    omit: WITHOUT_CONTENT,
  });
  const since = approval && (await isAsAudited(db, approval)) ? approval.draftPosition : 0;
  return editorsBetween(db, projectId, since, position);
}

function conflictOf({ submitterId, authorIds }: Authorship, userId: string): Candidate['conflict'] {
  if (userId === submitterId) return 'ownSubmission';
  return authorIds.includes(userId) ? 'ownEdits' : undefined;
}

export interface Candidate extends Signatory {
  readonly email: string;
  /** Why this member cannot be the second pair of eyes. */
  readonly conflict: 'ownSubmission' | 'ownEdits' | undefined;
}

/** The members whose role lets them review. */
export async function candidatesFor(
  db: Transaction,
  projectId: string,
  work: Authorship,
): Promise<Candidate[]> {
  const members = await db.member.findMany({
    where: { projectId, user: { disabledAt: null } },
    include: { project: true, user: { select: { id: true, name: true, email: true } } },
    orderBy: { user: { name: 'asc' } },
  });
  return members
    .filter(({ role, project }) => accessOf(role, project).can.review)
    .map(({ user }) => ({ ...user, conflict: conflictOf(work, user.id) }));
}

/** The roles of those who can act in a review, by their ids. Archiving only pauses that, and so does not count. */
export async function actingRoles(db: Transaction, projectId: string): Promise<Map<string, Role>> {
  const members = await db.member.findMany({
    where: { projectId, role: { not: 'viewer' }, user: { disabledAt: null } },
  });
  return new Map(members.map(({ userId, role }) => [userId, role]));
}

export async function eligibleReviewer(
  db: Transaction,
  projectId: string,
  work: Authorship,
  userId: string,
): Promise<Signatory> {
  const candidate = (await candidatesFor(db, projectId, work)).find(({ id }) => id === userId);
  if (!candidate) throw new Refusal('cannotReview');
  if (candidate.conflict) throw new Refusal(candidate.conflict);
  return candidate;
}

export async function requireSelfCheckAllowed(db: Transaction, projectId: string): Promise<void> {
  const { allowsSelfCheck } = await db.project.findUniqueOrThrow({ where: { id: projectId } });
  if (!allowsSelfCheck) throw new Refusal('selfCheckNotAllowed');
}

/** Only the named reviewer judges a revision, and never their own work, unless it is marked as self-checked. */
export function requireReviewer(record: RevisionRecord, userId: string): void {
  const conflict = record.selfChecked ? undefined : conflictOf(record, userId);
  if (conflict) throw new Refusal(conflict);
  if (userId !== record.reviewerId) throw new Refusal('notTheReviewer');
}
