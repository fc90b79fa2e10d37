import { Refusal } from '../refusal';
import type { Transaction } from '../database/client';
import type { Role } from '../generated/prisma/enums';

export type Permission = 'read' | 'review' | 'edit' | 'manage';

const PERMISSIONS: Record<Role, readonly Permission[]> = {
  owner: ['read', 'review', 'edit', 'manage'],
  editor: ['read', 'review', 'edit'],
  reviewer: ['read', 'review'],
  viewer: ['read'],
};

/** A project as one of its members sees it. */
export interface Access {
  readonly id: string;
  readonly name: string;
  readonly role: Role;
  readonly archived: boolean;
  readonly can: Readonly<Record<Permission, boolean>>;
}

export function accessOf(role: Role, project: { id: string; name: string; archivedAt: Date | null }): Access {
  const archived = project.archivedAt !== null;
  const has = (permission: Permission): boolean => PERMISSIONS[role].includes(permission);
  const can = {
    read: has('read'),
    review: has('review') && !archived,
    edit: has('edit') && !archived,
    manage: has('manage'),
  };
  return { id: project.id, name: project.name, role, archived, can };
}

/** The one access check, for routes and the socket. A stranger does not learn that the project exists. */
export async function requireAccess(
  db: Transaction,
  userId: string,
  projectId: string,
  permission: Permission,
): Promise<Access> {
  const member = await db.member.findUnique({
    where: { projectId_userId: { projectId, userId } },
    include: { project: true },
  });
  if (!member) throw new Refusal('noSuchProject');
  const access = accessOf(member.role, member.project);
  if (access.can[permission]) return access;
  throw new Refusal(PERMISSIONS[member.role].includes(permission) ? 'archived' : 'notAllowed');
}
