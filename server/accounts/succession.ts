import { Refusal } from '../refusal';
import type { Caller } from '../caller';
import { appendAudit, lockProject } from '../audit/trail';
import type { Database } from '../database/client';
import type { Role } from '../generated/prisma/enums';
import { notify } from '../notifications/notify';
import { asAdministrator } from './administration';

/** All that an administrator learns of a project without being a member. */
export interface HeldProject {
  readonly id: string;
  readonly name: string;
  readonly archived: boolean;
  readonly role: Role;
  readonly owners: readonly { id: string; name: string; disabled: boolean }[];
}

export async function projectsOfAccount(db: Database, userId: string): Promise<HeldProject[]> {
  const owners = {
    where: { role: 'owner' },
    include: { user: true },
    orderBy: { user: { name: 'asc' } },
  } as const;
  const memberships = await db.member.findMany({
    where: { userId },
    include: { project: { include: { members: owners } } },
    orderBy: { project: { name: 'asc' } },
  });
  return memberships.map(({ role, project: { id, name, archivedAt, members } }) => ({
    id,
    name,
    archived: archivedAt !== null,
    role,
    owners: members.map(({ user }) => ({ id: user.id, name: user.name, disabled: user.disabledAt !== null })),
  }));
}

/** Makes an account an owner, beside those that the project has. Its trail shows every member who did that. */
export async function nameOwner(caller: Caller, projectId: string, userId: string): Promise<void> {
  await asAdministrator(caller, async (tx) => {
    await lockProject(tx, projectId);
    if ((await tx.project.count({ where: { id: projectId } })) === 0) throw new Refusal('noSuchProject');
    const owner = await tx.user.findUnique({ where: { id: userId } });
    if (!owner) throw new Refusal('noSuchAccount');
    if (owner.disabledAt) throw new Refusal('accountDisabled');
    const membership = { projectId, userId, role: 'owner' } as const;
    if ((await tx.member.count({ where: membership })) > 0) return;

    await tx.member.upsert({
      where: { projectId_userId: { projectId, userId } },
      create: membership,
      update: { role: 'owner' },
    });
    const details = { owner: owner.name, ownerId: userId };
    await appendAudit(tx, { projectId, actor: caller.user, action: 'project.ownerNamed', details });
    await notify(caller, tx, { projectId, kind: 'madeOwner', to: [userId], values: {}, target: {} });
  });
  caller.collaboration.disconnect({ projectId, userId });
  caller.collaboration.announce(projectId, { type: 'changed', topic: 'review' });
}
