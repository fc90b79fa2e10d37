import { coreVersion } from '@punchline/core';
import { restoreBackup } from '@server/backup/restore';
import { connectDatabase, type Database } from '@server/database/client';
import { createScratchDatabase } from '@server/database/scratch';
import { startRechecks } from '@server/review/recheck';
import type { Workers } from '@server/workers/workers';
import { expect, inject, onTestFinished, test } from 'vitest';
import { EARLIER_CORE_BACKUP, revisionInForce } from './helpers/earlier-core';
import { accountFor, signedIn } from './helpers/people';
import { root, startServer } from './helpers/server';
import { startSmtp } from './helpers/smtp';

async function restored() {
  const databaseUrl = await createScratchDatabase(inject('postgresUrl'));
  await restoreBackup(databaseUrl, root, EARLIER_CORE_BACKUP);
  const db = connectDatabase(databaseUrl);
  onTestFinished(() => db.$disconnect());
  const start = (smtpUrl?: string) => startServer(onTestFinished, { databaseUrl, smtpUrl });
  return { db, start };
}

async function jobsOf(db: Database): Promise<string[]> {
  const jobs = await db.$queryRaw<
    { state: string }[]
  >`SELECT state::text FROM pgboss.job WHERE name = 'recheck'`;
  return jobs.map(({ state }) => state);
}

const settled = (db: Database) =>
  expect.poll(async () => (await jobsOf(db)).filter((state) => state !== 'completed')).toEqual([]);

async function told(db: Database): Promise<string[]> {
  const rows = await db.notification.findMany({
    where: { kind: 'noLongerPasses' },
    include: { user: true, project: true },
  });
  return rows.map(({ user, project }) => `${user.name}: ${project.name}`).sort();
}

const OWNERS = ['Anna: Lost passes', 'Olga: Lost passes'];

test('the owners are told of a lost pass in their inbox and by mail, though nobody opens the project', async () => {
  const { db, start } = await restored();
  const smtp = await startSmtp();
  onTestFinished(smtp.close);
  const { origin } = await start(smtp.url);
  const english = await smtp.waitFor(
    'anna@example.com',
    /^Approved revision 1 of Lost passes no longer passes/,
  );
  await smtp.waitFor('olga@example.com', /^Die freigegebene Revision 1 von Lost passes/);
  await settled(db);
  expect(await told(db)).toEqual(OWNERS);
  expect(await db.mail.count()).toBe(2);

  const anna = await signedIn(origin, accountFor('Anna'));
  const { projectId, revisionId } = await revisionInForce(anna, 'Lost passes');
  const target = `tab=review&revision=${revisionId}`;
  const [latest] = await anna.api.notifications.list.query();
  expect(latest).toMatchObject({ kind: 'noLongerPasses', projectId, target, isRead: false });
  expect(english.text).toContain('2 supports and joints that passed');
  expect(english.text).toContain(`${origin}/projects/${projectId}?${target}`);
});

test('they are told once, whatever starts together, restarts or brings a further core', async () => {
  const { db, start } = await restored();
  await Promise.all([start(), start(), start()]);
  await settled(db);
  expect(await told(db)).toEqual(OWNERS);
  expect(await db.recheck.count({ where: { coreVersion: coreVersion() } })).toBe(3);

  const jobs = await jobsOf(db);
  await start();
  expect(await jobsOf(db)).toEqual(jobs);

  await db.recheck.updateMany({ data: { coreVersion: 'the one before' } });
  await start();
  await settled(db);
  expect(await db.recheck.count({ where: { coreVersion: coreVersion() } })).toBe(3);
  expect(await told(db)).toEqual(OWNERS);
});

test('a core in between that still passed the revision does not silence this one', async () => {
  const { db, start } = await restored();
  const revisions = await db.revision.findMany({ select: { id: true } });
  const data = revisions.map(({ id }) => ({ revisionId: id, coreVersion: 'in between', lostPasses: 0 }));
  await db.recheck.createMany({ data });
  await start();
  await settled(db);
  expect(await told(db)).toEqual(OWNERS);
});

test('an altered revision does not hold up the others', async () => {
  const { db, start } = await restored();
  await db.$transaction(async (tx) => {
    await tx.$executeRaw`SET LOCAL session_replication_role = replica`;
    await tx.revision.updateMany({ where: { project: { name: 'Corrected' } }, data: { note: 'altered' } });
  });
  await start();
  await settled(db);
  expect([await db.recheck.count(), await told(db)]).toEqual([2, OWNERS]);
});

/** Rechecks Lost passes on a running server, with `before` ahead of each calculation. */
async function recheckWith(before: (db: Database) => Promise<unknown>): Promise<Database> {
  const { db, start } = await restored();
  const revisions = await db.revision.findMany({ select: { id: true } });
  const data = revisions.map(({ id }) => ({ revisionId: id, coreVersion: coreVersion(), lostPasses: 0 }));
  await db.recheck.createMany({ data });
  const server = await start();
  await db.recheck.deleteMany({ where: { revision: { project: { name: 'Lost passes' } } } });
  const run: Workers['run'] = (...task) => before(db).then(() => server.workers.run(...task));
  await startRechecks({ ...server, workers: { ...server.workers, run } });
  await settled(db);
  return db;
}

test('a recheck that fails is tried again', async () => {
  let attempts = 0;
  const db = await recheckWith(async () => {
    if (++attempts === 1) throw new Error('The thread ended.');
  });
  expect([attempts, await told(db)]).toEqual([2, OWNERS]);
});

test('nobody is told of a revision that is superseded during its recheck', async () => {
  const where = { project: { name: 'Lost passes' } };
  const db = await recheckWith((db) => db.revision.updateMany({ where, data: { state: 'superseded' } }));
  expect([await db.recheck.count({ where: { lostPasses: 2 } }), await told(db)]).toEqual([1, []]);
});
