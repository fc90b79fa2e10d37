import type { Database } from '../database/client';
import { accessOf } from '../members/access';
import { Allowance } from './allowance';
import { MAX_BACKLOG_BYTES, MAX_SOCKETS } from './limits';
import { dismiss, matches, type Peer, type PeerFilter } from './peers';

/** The sockets of this instance. */
export class Roster {
  readonly peers = new Set<Peer>();
  private readonly allowances = new Map<string, Allowance>();

  disconnect(filter: PeerFilter): void {
    for (const peer of this.peers) if (matches(peer, filter)) dismiss(peer);
  }

  /** False if the account has sent too much of late, or has too many sockets. */
  grantAllowance(peer: Peer, userId: string): boolean {
    const allowance = this.allowances.get(userId) ?? new Allowance();
    this.allowances.set(userId, allowance);
    const sockets = [...this.peers].filter((other) => other.allowance === allowance).length;
    if (sockets >= MAX_SOCKETS || allowance.spend(0, 0) > 1) return false;
    if (allowance.spend(peer.queuedCost ?? 0, 0) > 1) return false;
    peer.allowance = allowance;
    return true;
  }

  /** Drops the clients that do not read, and forgets the accounts that have left. */
  tidy(): void {
    for (const { socket } of this.peers) if (socket.bufferedAmount > MAX_BACKLOG_BYTES) socket.terminate();
    const inUse = new Set([...this.peers].map((peer) => peer.allowance));
    for (const [userId, allowance] of this.allowances) {
      if (!inUse.has(allowance) && allowance.spend(0, 0) === 0) this.allowances.delete(userId);
    }
  }

  /** Finds the changes of rights that sent no signal, such as a session's expiry. */
  async recheck(db: Database): Promise<void> {
    const admitted = [...this.peers].filter((peer) => peer.canEdit !== undefined);
    if (admitted.length === 0) return;
    const { rows } = await db.pool.query<Standing>(STANDINGS, [
      admitted.map((peer) => peer.session?.id),
      admitted.map((peer) => peer.projectId),
    ]);
    const canEdit = new Map(rows.map((row) => [row.index, accessOf(row.role, row).can.edit]));
    for (const [index, peer] of admitted.entries()) if (canEdit.get(index) !== peer.canEdit) dismiss(peer);
  }
}

type Standing = { index: number; role: Parameters<typeof accessOf>[0] } & Parameters<typeof accessOf>[1];

const STANDINGS = `
  SELECT number::int - 1 AS index, role, "Project".id, name, "archivedAt"
  FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS peer (session, project, number)
  JOIN "Session" ON "Session".id = session AND "expiresAt" > now()
  JOIN "Member" ON "Member"."userId" = "Session"."userId" AND "projectId" = project
  JOIN "Project" ON "Project".id = project`;
