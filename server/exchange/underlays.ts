import { LIMITS } from '@punchline/core';
import { decodeUnderlay } from '@punchline/exchange';
import { TRPCError } from '@trpc/server';
import type { Database } from '../database/client';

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
  if (!decodeUnderlay(bytes)) throw new TRPCError({ code: 'BAD_REQUEST' });
  if ((await db.underlay.count({ where: { projectId, slab: { not: slab } } })) >= LIMITS.slabs)
    throw new TRPCError({ code: 'PAYLOAD_TOO_LARGE' });
  const content = Uint8Array.from(bytes);
  await db.underlay.upsert({
    where: { projectId_slab: { projectId, slab } },
    create: { projectId, slab, content },
    update: { content },
    select: { slab: true },
  });
}

export async function removeUnderlay(db: Database, { projectId, slab }: Place): Promise<void> {
  await db.underlay.deleteMany({ where: { projectId, slab } });
}
