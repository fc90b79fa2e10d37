import { Refusal } from '../refusal';
import type { Caller } from '../caller';
import { lockProject } from '../audit/trail';
import type { Database } from '../database/client';
import type { Role } from '../generated/prisma/enums';
import { reviewsAwaitedFrom, tellOfLostReviewers } from '../review/lost-reviewer';
import { requireAccess } from './access';

export interface ProjectMember {
  readonly id: string;
  readonly name: string;
  readonly email: string;
  readonly role: Role;
}

interface Membership {
  readonly projectId: string;
  readonly userId: string;
}

export async function listMembers(db: Database, projectId: string): Promise<ProjectMember[]> {
  const members = await db.member.findMany({
    where: { projectId },
    select: { role: true, user: { select: { id: true, name: true, email: true } } },
    orderBy: { user: { name: 'asc' } },
  });
  return members.map(({ role, user }) => ({ ...user, role }));
}

export async function addMember(
  db: Database,
  { projectId, email, role }: { projectId: string; email: string; role: Role },
): Promise<void> {
  const user = await db.user.findUnique({ where: { email } });
  if (!user) throw new Refusal('noSuchAccount');
  const { count } = await db.member.createMany({
    data: { projectId, userId: user.id, role },
    skipDuplicates: true,
  });
  if (count === 0) throw new Refusal('alreadyMember');
}

/** Gives a member another role, or with `null` removes them. A project always keeps an owner. */
export async function changeMember(
  caller: Caller,
  { projectId, userId }: Membership,
  role: Role | null,
): Promise<void> {
  const { db, user, collaboration } = caller;
  const where = { projectId, userId };
  const isLeaving = userId === user.id && role === null;
  await db.$transaction(async (tx) => {
    // One change at a time, or two owners could remove each other.
    await lockProject(tx, projectId);
    const access = await requireAccess(tx, user.id, projectId, isLeaving ? 'read' : 'manage');
    const awaited = await reviewsAwaitedFrom(tx, userId, projectId);
    const { count } = await (role
      ? tx.member.updateMany({ where, data: { role } })
      : tx.member.deleteMany({ where }));
    if (count === 0) throw new Refusal('noSuchMember');
    const owners = await tx.member.findMany({ where: { projectId, role: 'owner' }, include: { user: true } });
    // A disabled owner can do nothing, and still must not keep the others from leaving.
    const remain = access.role === 'owner' ? owners.filter((owner) => !owner.user.disabledAt) : owners;
    if (remain.length === 0) throw new Refusal('lastOwner');
    // A former owner must not come back through a link of their own.
    if (role !== 'owner') await tx.invitation.deleteMany({ where: { projectId, inviterId: userId } });
    await tellOfLostReviewers(caller, tx, awaited);
  });
  collaboration.disconnect(where);
  // A revision may have lost its reviewer.
  collaboration.announce(projectId, { type: 'changed', topic: 'review' });
}
