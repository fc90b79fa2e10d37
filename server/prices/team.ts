import { Refusal } from '../refusal';
import type { Caller } from '../caller';
import type { Database } from '../database/client';

/** The team is the office that runs this server. An account alone does not do: an outside checker has one too. */
export async function isInTeam({ db, user }: Caller): Promise<boolean> {
  return user.isAdmin || (await db.user.count({ where: { id: user.id, inTeam: true } })) > 0;
}

export async function requireTeam(caller: Caller): Promise<void> {
  if (!(await isInTeam(caller))) throw new Refusal('notInTeam');
}

export interface TeamCandidate {
  readonly id: string;
  readonly name: string;
  readonly email: string;
  readonly isAdmin: boolean;
  readonly inTeam: boolean;
}

export function listCandidates(db: Database): Promise<TeamCandidate[]> {
  return db.user.findMany({
    where: { disabledAt: null },
    select: { id: true, name: true, email: true, isAdmin: true, inTeam: true },
    orderBy: { name: 'asc' },
  });
}

export async function setInTeam(db: Database, userId: string, inTeam: boolean): Promise<void> {
  const { count } = await db.user.updateMany({ where: { id: userId }, data: { inTeam } });
  if (count === 0) throw new Refusal('noSuchAccount');
}
