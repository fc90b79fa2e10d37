import type { Transaction } from '../database/client';
import type { AuditEntry } from '../generated/prisma/client';
import { canonicalJson, sha256 } from './canonical';

export interface AuditEvent {
  readonly projectId: string;
  readonly actor: { readonly id: string; readonly name: string };
  /** Stored for ever, and a key under `auditActions` in the app's messages. */
  readonly action: string;
  readonly revisionId?: string | undefined;
  readonly details?: Readonly<Record<string, unknown>>;
}

/** Makes the transactions that decide something about one project run one after the other. */
export async function lockProject(tx: Transaction, projectId: string): Promise<void> {
  await tx.$executeRaw`SELECT 1 FROM "Project" WHERE id = ${projectId} FOR NO KEY UPDATE`;
}

/** What an entry's hash covers. The export prints the same, so that anyone can check it. */
export function hashedFields(entry: Omit<AuditEntry, 'hash'>): Record<string, unknown> {
  const { projectId, sequence, at, actorId, actorName, action, revisionId, details, previousHash } = entry;
  return { projectId, sequence, at, actorId, actorName, action, revisionId, details, previousHash };
}

export function hashOfEntry(entry: Omit<AuditEntry, 'hash'>): string {
  return sha256(canonicalJson(hashedFields(entry)));
}

/** Adds an entry to the project's chain. It commits with the caller's transaction, or not at all. */
export async function appendAudit(tx: Transaction, event: AuditEvent): Promise<void> {
  const { projectId, actor, action } = event;
  await lockProject(tx, projectId);
  const where = { id: projectId };
  const { auditLength, auditHead } = await tx.project.findUniqueOrThrow({ where });
  const entry = {
    projectId,
    sequence: auditLength + 1,
    at: new Date(),
    actorId: actor.id,
    actorName: actor.name,
    action,
    revisionId: event.revisionId ?? null,
    details: canonicalJson(event.details ?? {}),
    previousHash: auditHead,
  };
  const hash = hashOfEntry(entry);
  await tx.auditEntry.create({ data: { ...entry, hash } });
  await tx.project.update({ where, data: { auditLength: entry.sequence, auditHead: hash } });
}
