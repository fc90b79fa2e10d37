import { Refusal } from '../refusal';
import type { Caller, Services } from '../caller';
import { lockProject } from '../audit/trail';
import { draftPosition, packUpdates } from '../collab/drafts';
import { requireAccess } from '../members/access';
import { authorsUpTo } from '../review/four-eyes';
import type { EditChanges, PastDraft } from './changes';
import { restoreDraft } from './restore-draft';

export const EDITS_PER_CHECKPOINT = 5000;

/** The draft exactly as it was at a position, packed for a worker. Leaves checkpoints on the way there. */
async function stateAt(services: Services, projectId: string, position: number): Promise<Uint8Array> {
  const { db, workers } = services;
  const checkpoint = await db.draftCheckpoint.findFirst({
    where: { projectId, position: { lte: position } },
    orderBy: { position: 'desc' },
  });
  const after = checkpoint?.position ?? 0;
  const upTo = Math.min(position, after + EDITS_PER_CHECKPOINT);
  const rows = await db.draftUpdate.findMany({
    where: { projectId, position: { gt: after, lte: upTo } },
    select: { data: true },
    orderBy: { position: 'asc' },
  });
  if (rows.length < upTo - after) throw new Refusal('noSuchState');
  const state = packUpdates([...(checkpoint ? [checkpoint.snapshot] : []), ...rows.map(({ data }) => data)]);
  if (upTo === position) return state;
  const snapshot = await workers.run('foldUpdates', state);
  await db.draftCheckpoint.createMany({
    data: { projectId, position: upTo, snapshot },
    skipDuplicates: true,
  });
  return stateAt(services, projectId, position);
}

/** The draft as it was after the edit at a position. */
export async function draftAt(services: Services, projectId: string, position: number): Promise<PastDraft> {
  if (position > (await draftPosition(services.db, projectId))) throw new Refusal('noSuchState');
  return services.workers.run('fileOfDraft', await stateAt(services, projectId, position));
}

export interface DescribedEdit extends EditChanges {
  readonly position: number;
  readonly author: string | undefined;
  readonly madeAt: Date;
}

/** The latest first. */
export async function listEdits(
  services: Services,
  { projectId, from, to }: { projectId: string; from: number; to: number },
): Promise<DescribedEdit[]> {
  const rows = await services.db.draftUpdate.findMany({
    where: { projectId, position: { gte: from, lte: to } },
    include: { author: { select: { name: true } } },
    orderBy: { position: 'asc' },
  });
  if (rows.length === 0) throw new Refusal('noSuchState');
  const before = await stateAt(services, projectId, from - 1);
  const described = await services.workers.run('describeEdits', {
    before,
    edits: rows.map(({ data }) => data),
  });
  return rows
    .map(({ position, author, createdAt }, index) => ({
      position,
      author: author?.name,
      madeAt: createdAt,
      ...(described[index] ?? { changes: [], unlisted: 0 }),
    }))
    .reverse();
}

/** Makes the draft what it was, as one more edit. The states in between stay in the history. */
export async function restoreState(caller: Caller, projectId: string, position: number): Promise<void> {
  const { db, user } = caller;
  const past = await draftAt(caller, projectId, position);
  const note = { type: 'state-restored', position } as const;
  // For four eyes, it brings back whatever work that state held unapproved.
  const coAuthorIds = await authorsUpTo(db, projectId, position);
  await db.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    await requireAccess(tx, user.id, projectId, 'edit');
    await restoreDraft(tx, { projectId, userId: user.id, note, coAuthorIds }, past);
  });
}
