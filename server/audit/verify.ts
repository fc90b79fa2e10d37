import type { Caller } from '../caller';
import type { Database } from '../database/client';
import type { AuditEntry } from '../generated/prisma/client';
import { listRevisions, matchesTrail, type RevisionRecord } from '../review/records';
import { hashOfEntry } from './trail';

/** `number` is an entry's or a revision's. */
export interface Finding {
  readonly kind: 'entryAltered' | 'entryMissing' | 'revisionAltered' | 'revisionMissing';
  readonly number: number;
}

export interface Verification {
  readonly entries: number;
  readonly revisions: number;
  /** The last entry's hash, which vouches for all before it. */
  readonly head: string | null;
  readonly findings: readonly Finding[];
}

export interface Trail {
  readonly entries: readonly AuditEntry[];
  readonly records: readonly RevisionRecord[];
  readonly auditLength: number;
  readonly auditHead: string | null;
}

/** As of one moment, so that a decision made meanwhile does not look like tampering. */
export function readTrail(db: Database, projectId: string): Promise<Trail> {
  return db.$transaction(
    async (tx) => ({
      ...(await tx.project.findUniqueOrThrow({
        where: { id: projectId },
        select: { auditLength: true, auditHead: true },
      })),
      entries: await tx.auditEntry.findMany({ where: { projectId }, orderBy: { sequence: 'asc' } }),
      records: await listRevisions(tx, projectId),
    }),
    { isolationLevel: 'RepeatableRead' },
  );
}

function chainFindings({ entries, auditLength, auditHead }: Trail): Finding[] {
  // The project's own note of the end stands in for the entry that would come next.
  const links = [...entries, { sequence: auditLength + 1, previousHash: auditHead }];
  return links.flatMap(({ sequence, previousHash }, index): Finding[] => {
    const before = entries[index - 1];
    const number = before?.sequence ?? 0;
    const findings: Finding[] = [];
    const isNext = sequence === number + 1;
    const isForged = before !== undefined && hashOfEntry(before) !== before.hash;
    if (isForged || (isNext && previousHash !== (before?.hash ?? null)) || sequence <= number) {
      findings.push({ kind: 'entryAltered', number: Math.max(1, number) });
    }
    if (sequence > number + 1) findings.push({ kind: 'entryMissing', number: number + 1 });
    return findings;
  });
}

/** Checks the chain, each revision's row against the chain, and each revision's content against its hash. */
export async function verifyTrail({ db, workers }: Caller, trail: Trail): Promise<Verification> {
  const { entries, records } = trail;
  const findings = chainFindings(trail);
  const lastEntries = new Map(
    entries.filter(({ action }) => action.startsWith('revision.')).map((entry) => [entry.revisionId, entry]),
  );
  for (const record of records) {
    const sealed = await db.revision.findUniqueOrThrow({
      where: { id: record.id },
      select: { content: true, hash: true },
    });
    const isIntact =
      matchesTrail(record, lastEntries.get(record.id)) && (await workers.run('isRevisionIntact', sealed));
    if (!isIntact) findings.push({ kind: 'revisionAltered', number: record.number });
    lastEntries.delete(record.id);
  }
  for (const { details } of lastEntries.values()) {
    findings.push({ kind: 'revisionMissing', number: Number(detailsOf(details).number ?? 0) });
  }
  return { entries: entries.length, revisions: records.length, head: entries.at(-1)?.hash ?? null, findings };
}

/** An altered entry may hold anything, and must still be shown. */
export function detailsOf(text: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}

export async function verifyProject(caller: Caller, projectId: string): Promise<Verification> {
  return verifyTrail(caller, await readTrail(caller.db, projectId));
}
