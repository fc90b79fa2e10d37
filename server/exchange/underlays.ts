import { LIMITS } from '@punchline/core';
import { readDesign } from '@punchline/document';
import { decodeUnderlay } from '@punchline/exchange';
import { loadDraft } from '../collab/drafts';
import type { Database, Transaction } from '../database/client';
import { Refusal } from '../refusal';

/** Beside those of the draft's slabs. They wait for an undo or a restore. */
const MOST_OF_DELETED_SLABS = LIMITS.slabs;

interface Place {
  readonly projectId: string;
  readonly slab: string;
}

/** Empty where the slab has none. */
export async function loadUnderlay(db: Database, { projectId, slab }: Place): Promise<Uint8Array> {
  return (
    (await db.underlay.findUnique({ where: { projectId_slab: { projectId, slab } } }))?.content ??
    new Uint8Array()
  );
}

export async function saveUnderlay(
  db: Database,
  { projectId, slab }: Place,
  bytes: Uint8Array,
): Promise<void> {
  if (!decodeUnderlay(bytes)) throw new Refusal('badInput');
  // Only a project with this many has to ask its draft which of them are in use.
  const isCrowded = (await db.underlay.count({ where: { projectId } })) >= LIMITS.slabs;
  const slabs = isCrowded ? readDesign(await loadDraft(db, projectId)).slabs.map(({ ref }) => ref) : [];
  if ((await db.underlay.count({ where: { projectId, slab: { in: slabs, not: slab } } })) >= LIMITS.slabs)
    throw new Refusal('tooLarge');
  const content = Uint8Array.from(bytes);
  await db.underlay.upsert({
    where: { projectId_slab: { projectId, slab } },
    create: { projectId, slab, content },
    update: { content },
    select: { slab: true },
  });
  if (isCrowded) await trimUnderlays(db, projectId, slabs);
}

/** Drops the surplus of the underlays that belong to none of `slabs`, those stored longest ago first. */
export async function trimUnderlays(
  db: Transaction,
  projectId: string,
  slabs: readonly string[],
): Promise<void> {
  await db.$executeRaw`
    DELETE FROM "Underlay" WHERE "projectId" = ${projectId} AND slab IN (
      SELECT slab FROM "Underlay" WHERE "projectId" = ${projectId} AND slab <> ALL (${slabs}::text[])
      ORDER BY age(xmin) OFFSET ${MOST_OF_DELETED_SLABS}
    )`;
}

/** By slab, deleted or not. Equal underlays have equal digests. */
export async function underlayDigests(db: Transaction, projectId: string): Promise<Map<string, string>> {
  const rows = await db.$queryRaw<{ slab: string; digest: string }[]>`
    SELECT slab, encode(sha256(content), 'hex') AS digest FROM "Underlay" WHERE "projectId" = ${projectId}`;
  return new Map(rows.map(({ slab, digest }) => [slab, digest]));
}

export async function copyUnderlay(
  db: Transaction,
  { projectId, slab }: Place,
  toSlab: string,
): Promise<void> {
  await db.$executeRaw`
    INSERT INTO "Underlay" ("projectId", slab, content)
    SELECT "projectId", ${toSlab}::text, content FROM "Underlay" WHERE "projectId" = ${projectId} AND slab = ${slab}`;
}

export async function removeUnderlay(db: Database, { projectId, slab }: Place): Promise<void> {
  await db.underlay.deleteMany({ where: { projectId, slab } });
}
