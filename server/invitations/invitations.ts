import { type AccountData, createAccount } from '../accounts/accounts';
import { hashOf, newToken } from '../accounts/tokens';
import { Refusal } from '../refusal';
import type { Caller } from '../caller';
import type { Database, Transaction } from '../database/client';
import type { Invitation, Prisma, Role } from '../generated/prisma/client';
import { INVITATION_LIFETIME_MS } from '../limits';

export interface InvitationDetails extends Destination {
  readonly inviter: string;
  readonly project: string | null;
  readonly role: Role | null;
}

/** Where an invitation leads. With no project, it only opens an account. */
export interface Destination {
  readonly projectId: string | null;
}

export type PendingInvitation = Pick<Invitation, 'id' | 'role' | 'expiresAt'>;

function usable(token: string): Prisma.InvitationWhereUniqueInput {
  return { tokenHash: hashOf(token), expiresAt: { gt: new Date() } };
}

/** The token is returned this once. Only its hash is stored. */
export async function createInvitation(
  { db, user }: Caller,
  membership?: { projectId: string; role: Role },
): Promise<{ id: string; token: string; expiresAt: Date }> {
  const token = newToken();
  const expiresAt = new Date(Date.now() + INVITATION_LIFETIME_MS);
  const { id } = await db.invitation.create({
    data: { ...membership, tokenHash: hashOf(token), inviterId: user.id, expiresAt },
  });
  return { id, token, expiresAt };
}

export function listInvitations(db: Database, { projectId }: Destination): Promise<PendingInvitation[]> {
  return db.invitation.findMany({
    where: { projectId, expiresAt: { gt: new Date() } },
    select: { id: true, role: true, expiresAt: true },
    orderBy: { expiresAt: 'asc' },
  });
}

export async function revokeInvitation(db: Database, { projectId }: Destination, id: string): Promise<void> {
  await db.invitation.deleteMany({ where: { id, projectId } });
}

export async function describeInvitation(db: Database, token: string): Promise<InvitationDetails> {
  const invitation = await db.invitation.findUnique({
    where: usable(token),
    include: { inviter: true, project: true },
  });
  if (!invitation) throw new Refusal('invitationInvalid');
  return {
    projectId: invitation.projectId,
    inviter: invitation.inviter.name,
    project: invitation.project?.name ?? null,
    role: invitation.role,
  };
}

export function registerByInvitation(
  db: Database,
  token: string,
  account: AccountData,
): Promise<Destination> {
  return db.$transaction(async (tx) => {
    const { projectId, role } = await useUp(tx, token);
    const userId = await createAccount(tx, account);
    if (projectId && role) await tx.member.create({ data: { projectId, userId, role } });
    return { projectId };
  });
}

/** For someone who has an account. A member keeps their role, and the link stays valid for another. */
export function acceptInvitation(
  { db, user }: Pick<Caller, 'db' | 'user'>,
  token: string,
): Promise<Destination> {
  return db.$transaction(async (tx) => {
    const { projectId, role } = await findUsable(tx, token);
    if (projectId && role) {
      const data = { projectId, userId: user.id, role };
      const { count } = await tx.member.createMany({ data, skipDuplicates: true });
      if (count > 0) await useUp(tx, token);
    }
    return { projectId };
  });
}

async function findUsable(tx: Transaction, token: string): Promise<Invitation> {
  // The project before its invitation, in the order of a deletion, or the two could wait for each other.
  await tx.$executeRaw`
    SELECT 1 FROM "Project" WHERE id = (SELECT "projectId" FROM "Invitation" WHERE "tokenHash" = ${hashOf(token)})
    FOR KEY SHARE`;
  const invitation = await tx.invitation.findUnique({ where: usable(token) });
  if (!invitation) throw new Refusal('invitationInvalid');
  return invitation;
}

/** Of two transactions with the same token, only one deletes the row. */
async function useUp(tx: Transaction, token: string): Promise<Invitation> {
  const invitation = await findUsable(tx, token);
  const { count } = await tx.invitation.deleteMany({ where: { id: invitation.id } });
  if (count === 0) throw new Refusal('invitationInvalid');
  return invitation;
}
