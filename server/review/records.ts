import { Refusal } from '../refusal';
import { canonicalJson, sha256 } from '../audit/canonical';
import { appendAudit, type AuditEvent, hashOfEntry } from '../audit/trail';
import type { Transaction } from '../database/client';
import type { AuditEntry, Revision } from '../generated/prisma/client';
import type { SealedRevision } from './content';

export type RevisionRecord = Omit<Revision, 'content'>;

export const WITHOUT_CONTENT = { content: true } as const;

export function listRevisions(db: Transaction, projectId: string): Promise<RevisionRecord[]> {
  return db.revision.findMany({ where: { projectId }, omit: WITHOUT_CONTENT, orderBy: { number: 'desc' } });
}

export async function findRevision(db: Transaction, projectId: string, id: string): Promise<RevisionRecord> {
  const record = await db.revision.findUnique({ where: { id, projectId }, omit: WITHOUT_CONTENT });
  if (!record) throw new Refusal('noSuchRevision');
  return record;
}

/** The revision in force. A project has at most one. */
export async function approvedRevision(
  db: Transaction,
  projectId: string,
): Promise<RevisionRecord | undefined> {
  const where = { projectId, state: 'approved' } as const;
  return (await db.revision.findFirst({ where, omit: WITHOUT_CONTENT })) ?? undefined;
}

/** Of a record's fields as of version 1. A column added later must not change it. */
function digestOf(record: RevisionRecord): string {
  const { id, projectId, number, hash, coreVersion, draftPosition, note, authorIds, selfChecked } = record;
  const { submittedAt, submitterId, submitterName, reviewerId, reviewerName } = record;
  const { state, decidedAt, decisionNote, approvedAt } = record;
  return sha256(
    canonicalJson([
      [id, projectId, number, hash, coreVersion, draftPosition, note, authorIds, selfChecked],
      [submittedAt, submitterId, submitterName, reviewerId, reviewerName],
      [state, decidedAt, decisionNote, approvedAt],
    ]),
  );
}

/** Enters a change of a revision's row in the audit trail, with a digest of the row as it now is. */
export function auditRevision(
  tx: Transaction,
  record: RevisionRecord,
  { actor, action, details }: Pick<AuditEvent, 'actor' | 'details'> & { action: `revision.${string}` },
): Promise<void> {
  const { id: revisionId, projectId, number, hash } = record;
  const facts = { ...details, number, hash, record: digestOf(record) };
  return appendAudit(tx, { projectId, actor, action, revisionId, details: facts });
}

/** Whether a row is as the last of its `revision.…` entries left it. */
export function matchesTrail(record: RevisionRecord, last: AuditEntry | null | undefined): boolean {
  if (!last || hashOfEntry(last) !== last.hash) return false;
  return last.details.includes(`"record":"${digestOf(record)}"`);
}

function lastEntryOf(db: Transaction, projectId: string, revisionId: string): Promise<AuditEntry | null> {
  return db.auditEntry.findFirst({
    where: { projectId, revisionId, action: { startsWith: 'revision.' } },
    orderBy: { sequence: 'desc' },
  });
}

/** Without the project's lock, a decision made since `record` was read also gives false. */
export async function isAsAudited(db: Transaction, record: RevisionRecord): Promise<boolean> {
  return matchesTrail(record, await lastEntryOf(db, record.projectId, record.id));
}

/** A revision whose row agrees with the audit trail. `unseal` then checks its content. */
export async function loadRevision(
  db: Transaction,
  projectId: string,
  id: string,
): Promise<{ record: RevisionRecord; sealed: SealedRevision }> {
  for (;;) {
    const entry = await lastEntryOf(db, projectId, id);
    const row = await db.revision.findUnique({ where: { id, projectId } });
    if (!row) throw new Refusal('noSuchRevision');
    const { content, ...record } = row;
    if (matchesTrail(record, entry)) return { record, sealed: { content, hash: record.hash } };
    // Unless a decision came between the two reads.
    if ((await lastEntryOf(db, projectId, id))?.sequence === entry?.sequence)
      throw new Refusal('revisionAltered');
  }
}
