import type { Caller } from '../caller';
import type { Transaction } from '../database/client';
import { type Download, jsonFile } from '../download';
import type { AuditEntry } from '../generated/prisma/client';
import type { Access } from '../members/access';
import { hashedFields } from './trail';
import { detailsOf, readTrail, verifyTrail } from './verify';

export const AUDIT_FORMAT = 'punchline-audit/1';
const PAGE = 200;

export interface EntryView extends Pick<AuditEntry, 'sequence' | 'at' | 'actorName' | 'action' | 'hash'> {
  /** The details that a message can show. */
  readonly values: Readonly<Record<string, string | number>>;
}

/** The newest first, from the sequence number `from` downwards. */
export async function listEntries(
  db: Transaction,
  projectId: string,
  from?: number,
): Promise<{ entries: EntryView[]; next: number | undefined }> {
  const rows = await db.auditEntry.findMany({
    where: { projectId, sequence: { lte: from } },
    orderBy: { sequence: 'desc' },
    take: PAGE + 1,
  });
  const entries = rows.slice(0, PAGE).map(({ sequence, at, actorName, action, hash, details }) => {
    const plain = Object.entries(detailsOf(details)).filter(([, value]) =>
      ['string', 'number'].includes(typeof value),
    );
    return {
      sequence,
      at,
      actorName,
      action,
      hash,
      values: Object.fromEntries(plain) as EntryView['values'],
    };
  });
  return { entries, next: rows[PAGE]?.sequence };
}

/** Each entry has exactly the fields that its hash covers, so the file can be checked without Punchline. */
export async function exportTrail(caller: Caller, { id, name }: Access): Promise<Download> {
  const trail = await readTrail(caller.db, id);
  const content = {
    format: AUDIT_FORMAT,
    project: { id, name },
    exportedAt: new Date(),
    verification: await verifyTrail(caller, trail),
    entries: trail.entries.map((entry) => ({ ...hashedFields(entry), hash: entry.hash })),
  };
  return jsonFile(`${name} audit`, content);
}
