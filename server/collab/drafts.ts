import { DOCUMENT_VERSION, migrateDocument, versionOf } from '@punchline/document';
import * as Y from 'yjs';
import type { Database, Transaction } from '../database/client';
import type { DraftUpdate } from '../generated/prisma/client';

export function snapshotOf(doc: Y.Doc): Uint8Array<ArrayBuffer> {
  return new Uint8Array(Y.encodeStateAsUpdate(doc));
}

/** The draft as PostgreSQL has it, read into `doc`. */
export async function loadDraft(db: Database, projectId: string, doc = new Y.Doc()): Promise<Y.Doc> {
  await readInto(db, projectId, doc);
  if (isOutdated(doc)) {
    await compactDraft(db, projectId);
    await readInto(db, projectId, doc);
  }
  return doc;
}

function isOutdated(doc: Y.Doc): boolean {
  return Number(versionOf(doc)) < DOCUMENT_VERSION;
}

/**
 * Folds the logged updates into the snapshot. Updates that arrive meanwhile stay in the log.
 * An older format is migrated here too, because the lock makes that happen only once.
 */
export async function compactDraft(db: Database, projectId: string): Promise<void> {
  await db.$transaction(async (tx) => {
    // This lock excludes another compaction, and lets appends pass.
    await tx.$executeRaw`SELECT 1 FROM "Draft" WHERE "projectId" = ${projectId} FOR NO KEY UPDATE`;
    const doc = new Y.Doc();
    const updates = await readInto(tx, projectId, doc);
    const editedAt = updates.at(-1)?.createdAt;
    if (!editedAt && !isOutdated(doc)) return;
    migrateDocument(doc);
    await tx.draft.update({ where: { projectId }, data: { snapshot: snapshotOf(doc), editedAt } });
    await tx.draftUpdate.deleteMany({ where: { id: { in: updates.map(({ id }) => id) } } });
  });
}

async function readInto(db: Transaction, projectId: string, doc: Y.Doc): Promise<DraftUpdate[]> {
  // The log comes first: a compaction between the two reads then only adds to the snapshot.
  const updates = await db.draftUpdate.findMany({ where: { projectId }, orderBy: { id: 'asc' } });
  const { snapshot } = await db.draft.findUniqueOrThrow({ where: { projectId } });
  Y.applyUpdate(doc, snapshot);
  for (const { id, data } of updates) {
    try {
      Y.applyUpdate(doc, data);
    } catch (error) {
      // It failed on the open document too, and must not lock everyone out of the project.
      console.error(`Update ${id} of project ${projectId} cannot be applied.`, error);
    }
  }
  return updates;
}
