import { DOCUMENT_VERSION, migrateDocument, versionOf } from '@punchline/document';
import { createDecoder, hasContent, readVarUint8Array } from 'lib0/decoding';
import { encode, writeVarUint8Array } from 'lib0/encoding';
import * as Y from 'yjs';
import { Refusal } from '../refusal';
import type { Transaction } from '../database/client';
import type { Prisma } from '../generated/prisma/client';
import { MAX_DOCUMENT_BYTES } from './limits';
import type { EditNote } from './update-log';

export function snapshotOf(doc: Y.Doc): Uint8Array<ArrayBuffer> {
  return new Uint8Array(Y.encodeStateAsUpdate(doc));
}

export function applyUpdates(doc: Y.Doc, updates: readonly Uint8Array[], origin?: unknown): Y.Doc {
  Y.transact(doc, () => updates.forEach((update) => Y.applyUpdate(doc, update)), origin, false);
  return doc;
}

/** Runs `change` as one transaction, and returns the update that it made, if any. */
export function updateFrom(doc: Y.Doc, change: (doc: Y.Doc) => void): Uint8Array<ArrayBuffer> | undefined {
  const updates: Uint8Array[] = [];
  const collect = (update: Uint8Array): void => void updates.push(update);
  doc.on('update', collect);
  try {
    doc.transact(() => change(doc));
  } finally {
    doc.off('update', collect);
  }
  return updates.length > 0 ? new Uint8Array(Y.mergeUpdates(updates)) : undefined;
}

/** The rows of a new project's draft. What it starts with is its creator's first edit. */
export function newDraft(
  doc: Y.Doc,
  authorId: string,
  coAuthorIds: string[] = [],
): Prisma.DraftCreateNestedOneWithoutProjectInput {
  const data = snapshotOf(doc);
  if (data.length > MAX_DOCUMENT_BYTES) throw new Refusal('draftTooLarge');
  const note: EditNote = { type: 'created' };
  const updates = { create: { position: 1, authorId, coAuthorIds, note, data } };
  return { create: { snapshot: data, position: 1, updates } };
}

interface StoredUpdates {
  /** Together they hold exactly the edits up to `position`. */
  readonly updates: readonly Uint8Array[];
  readonly position: number;
  readonly snapshotPosition: number;
}

export async function storedUpdates(db: Transaction, projectId: string): Promise<StoredUpdates> {
  // The snapshot comes first: whatever it holds beyond its position is then among the rows.
  const draft = await db.draft.findUniqueOrThrow({ where: { projectId } });
  const rows = await db.draftUpdate.findMany({
    where: { projectId, position: { gt: draft.position } },
    select: { position: true, data: true },
    orderBy: { position: 'asc' },
  });
  return {
    updates: [draft.snapshot, ...rows.map(({ data }) => data)],
    position: rows.at(-1)?.position ?? draft.position,
    snapshotPosition: draft.position,
  };
}

/** Updates as one array of bytes for a worker thread, which then bears the cost of applying them. */
export function packUpdates(updates: readonly Uint8Array[]): Uint8Array {
  return encode((encoder) => updates.forEach((update) => writeVarUint8Array(encoder, update)));
}

export function unpackUpdates(packed: Uint8Array): Uint8Array[] {
  const updates: Uint8Array[] = [];
  for (const decoder = createDecoder(packed); hasContent(decoder);) updates.push(readVarUint8Array(decoder));
  return updates;
}

export function unpackDraft(packed: Uint8Array): Y.Doc {
  const doc = applyUpdates(new Y.Doc(), unpackUpdates(packed));
  migrateDocument(doc);
  return doc;
}

export interface StoredDraft extends Omit<StoredUpdates, 'updates'> {
  readonly doc: Y.Doc;
}

/** The draft as PostgreSQL has it, read into `doc`. An older format is migrated first. */
export async function readDraft(db: Transaction, projectId: string, doc = new Y.Doc()): Promise<StoredDraft> {
  const { updates, ...stored } = await storedUpdates(db, projectId);
  applyUpdates(doc, updates);
  const isOutdated = Number(versionOf(doc)) < DOCUMENT_VERSION;
  const data = isOutdated && updateFrom(applyUpdates(new Y.Doc(), updates), migrateDocument);
  if (!data) return { doc, ...stored };
  // Only one of several readers gets this position, so the migration happens once.
  const note: EditNote = { type: 'migrated' };
  const row = { projectId, position: stored.position + 1, note, data };
  await db.draftUpdate.createMany({ data: row, skipDuplicates: true });
  return readDraft(db, projectId, doc);
}

export async function loadDraft(db: Transaction, projectId: string): Promise<Y.Doc> {
  return (await readDraft(db, projectId)).doc;
}

interface LastEdit {
  readonly projectId: string;
  readonly position: number;
  readonly createdAt: Date;
}

export function lastEdits(db: Transaction, projectIds: readonly string[]): Promise<LastEdit[]> {
  return db.$queryRaw`
    SELECT last.* FROM unnest(${projectIds}::text[]) AS project, LATERAL (
      SELECT "projectId", position, "createdAt" FROM "DraftUpdate"
      WHERE "projectId" = project ORDER BY position DESC LIMIT 1
    ) AS last`;
}

export async function draftPosition(db: Transaction, projectId: string): Promise<number> {
  return (await lastEdits(db, [projectId]))[0]?.position ?? 0;
}

/** The ids of everyone who changed the draft after one position, up to and including another. */
export async function editorsBetween(
  db: Transaction,
  projectId: string,
  after: number,
  upTo: number,
): Promise<string[]> {
  const editors = await db.$queryRaw<{ id: string }[]>`
    SELECT DISTINCT id FROM "DraftUpdate", unnest("coAuthorIds" || "authorId") AS id
    WHERE "projectId" = ${projectId} AND position > ${after} AND position <= ${upTo} AND id IS NOT NULL
    ORDER BY id`;
  return editors.map(({ id }) => id);
}
