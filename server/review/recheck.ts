import { coreVersion } from '@punchline/core';
import { Refusal } from '../refusal';
import type { Services } from '../caller';
import { lockProject } from '../audit/trail';
import type { Transaction } from '../database/client';
import { log } from '../log';
import { tellMembers } from '../notifications/notify';
import { findRevision, loadRevision } from './records';
import type { RevisionRef } from './transitions';

const RETRIES = 8;

type Rechecking = Pick<Services, 'db' | 'jobs' | 'mail' | 'origin' | 'workers'>;

/** The labels of what a revision passed, and this server's core does not. It refuses an altered revision. */
export async function lostPasses(
  { db, workers }: Pick<Services, 'db' | 'workers'>,
  { projectId, revisionId }: RevisionRef,
): Promise<string[]> {
  return workers.run('lostPasses', (await loadRevision(db, projectId, revisionId)).sealed);
}

/** The revisions in force that this core has neither made nor rechecked. */
async function dueRevisions(db: Transaction, id?: string): Promise<RevisionRef[]> {
  const present = coreVersion();
  const rows = await db.revision.findMany({
    where: {
      id,
      state: 'approved',
      coreVersion: { not: present },
      rechecks: { none: { coreVersion: present } },
    },
    select: { id: true, projectId: true },
    orderBy: { approvedAt: 'desc' },
  });
  return rows.map(({ id: revisionId, projectId }) => ({ projectId, revisionId }));
}

async function tellOwners(
  services: Rechecking,
  tx: Transaction,
  { projectId, revisionId }: RevisionRef,
  count: number,
): Promise<void> {
  const { state, number } = await findRevision(tx, projectId, revisionId);
  if (state !== 'approved') return;
  const owners = await tx.member.findMany({ where: { projectId, role: 'owner' } });
  await tellMembers(services, tx, {
    projectId,
    kind: 'noLongerPasses',
    to: owners.map(({ userId }) => userId),
    values: { number, count },
    target: { tab: 'review', revision: revisionId },
  });
}

async function recheck(services: Rechecking, ref: RevisionRef): Promise<void> {
  const { db } = services;
  const { projectId, revisionId } = ref;
  // Each instance that starts queues what is due, so most jobs of several find their work done.
  if ((await dueRevisions(db, revisionId)).length === 0) return;
  const { length: lost } = await lostPasses(services, ref);
  await db.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    const wasTold = (await tx.recheck.count({ where: { revisionId, lostPasses: { gt: 0 } } })) > 0;
    const data = { revisionId, coreVersion: coreVersion(), lostPasses: lost };
    await tx.recheck.createMany({ data, skipDuplicates: true });
    if (lost > 0 && !wasTold) await tellOwners(services, tx, ref, lost);
  });
}

/** Has the revisions in force calculated again by a new core, and their owners told once of a lost pass. */
export async function startRechecks(services: Rechecking): Promise<void> {
  const { db, jobs } = services;
  const due = await dueRevisions(db);
  if (due.length === 0) return;
  const queue = await jobs.define<RevisionRef>('recheck', {
    retries: RETRIES,
    run: (ref) =>
      recheck(services, ref).catch((err: unknown) => {
        log.error({ err, ...ref }, 'Cannot recheck a revision');
        // An altered revision stays so. The next start tries it again.
        if (!(err instanceof Refusal)) throw err;
      }),
  });
  for (const ref of due) await queue.send(db, ref);
}
