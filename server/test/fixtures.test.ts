import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { checkDesign, coreVersion, parseDesignText } from '@punchline/core';
import { migrateDocument, readDesign, setField } from '@punchline/document';
import { needsOf } from '@punchline/ordering';
import { restoreBackup } from '@server/backup/restore';
import { createScratchDatabase } from '@server/database/scratch';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import * as Y from 'yjs';
import { fetchFile, fileOutcome } from './helpers/files';
import { COMMENT } from './helpers/furnish';
import { accountFor, apiClient, signedIn, signIn } from './helpers/people';
import { approvedRevisionOf } from './helpers/revisions';
import { root, startServer } from './helpers/server';

/** What each release stored, made by `npm run fixtures`. When this fails, mend the migration, never the fixture. */
const FIXTURES = path.join(import.meta.dirname, 'fixtures');

describe.each(readdirSync(FIXTURES))('what version %s stored', (version) => {
  const file = (name: string) => path.join(FIXTURES, version, name);
  function design() {
    const parsed = parseDesignText(readFileSync(file('design.json'), 'utf8'));
    if (!parsed.ok) throw new Error(JSON.stringify(parsed.problems));
    return parsed.design;
  }

  test('the design file is read and checked', () => {
    expect(design().slabs[0].supports[0].loads).toEqual([{ name: 'ULS', V: 550, Mx: 75, My: 73 }]);
    expect(checkDesign(design()).supports).toMatchObject([{ id: 'C1', status: 'pass' }]);
  });

  test('the Yjs document holds the same slabs', () => {
    const doc = new Y.Doc();
    Y.applyUpdate(doc, readFileSync(file('draft.ydoc')));
    migrateDocument(doc);
    expect(readDesign(doc).design?.slabs).toEqual(design().slabs);
  });

  test('the database opens through the migrations, with its history, review, prices and order', async () => {
    const databaseUrl = await createScratchDatabase(inject('postgresUrl'));
    await restoreBackup(databaseUrl, root, file('database.backup'));
    const server = await startServer(onTestFinished, { databaseUrl });
    const cookie = (await signIn(server.origin, 'anna@example.com'))!;
    const api = apiClient(server.origin, cookie);
    const [{ id: projectId }] = await api.projects.list.query();

    expect(await api.projects.export.query({ projectId })).toEqual(design());
    expect(await api.history.edits.query({ projectId, from: 2, to: 2 })).toMatchObject([
      { author: 'Anna', changes: [{ before: 565, after: 550 }] },
    ]);
    expect(await api.comments.list.query({ projectId })).toMatchObject([
      { comments: [{ authorName: 'Ben', text: COMMENT }] },
    ]);
    const [revision] = await api.revisions.list.query({ projectId });
    expect(revision).toMatchObject({
      number: 1,
      state: 'approved',
      submitterName: 'Anna',
      reviewerName: 'Ben',
    });
    expect((await api.revisions.view.query({ projectId, revisionId: revision.id })).design.slabs).toEqual(
      design().slabs,
    );
    expect(await api.audit.verify.query({ projectId })).toMatchObject({ revisions: 1, findings: [] });
    const [supplier] = await api.prices.list.query();
    expect(supplier.prices.map(({ price }) => Number(price)).sort()).toEqual([3.333, 84.5]);
    const [order] = (await api.orders.list.query({ projectId })).orders;
    expect(order).toMatchObject({ number: 1, state: 'sent', revisionId: revision.id });
    const pdf = await fetchFile(server.origin, { cookie }, 'orders.order', {
      projectId,
      orderId: order.id,
      format: 'pdf',
    });
    expect(pdf.headers.get('content-type')).toBe('application/pdf');

    const tab = await server.open({ cookie }, projectId);
    setField(tab.doc, readDesign(tab.doc).slabs[0].ref, ['name'], 'Edited today');
    await expect
      .poll(() => api.projects.export.query({ projectId }))
      .toMatchObject({ slabs: [{ name: 'Edited today' }] });
  });

  test('the approved revision stays in force, nobody is alarmed, and what was ordered counts as ordered', async () => {
    const databaseUrl = await createScratchDatabase(inject('postgresUrl'));
    await restoreBackup(databaseUrl, root, file('database.backup'));
    const { origin, db } = await startServer(onTestFinished, { databaseUrl });
    const [anna, ben] = [
      await signedIn(origin, accountFor('Anna')),
      await signedIn(origin, accountFor('Ben')),
    ];
    const [{ id: projectId }] = await anna.api.projects.list.query();
    const [{ id: revisionId, hash, coreVersion: madeBy }] = await anna.api.revisions.list.query({
      projectId,
    });

    const record = await (
      await fetchFile(origin, anna, 'revisions.record', { projectId, revisionId })
    ).text();
    expect(createHash('sha256').update(record).digest('hex')).toBe(hash);
    expect(await anna.api.reports.lookUp.query({ hash })).toMatchObject({ verdict: 'approved' });
    const rechecks = madeBy === coreVersion() ? [] : [{ revisionId, lostPasses: 0 }];
    await expect.poll(() => db.recheck.findMany()).toMatchObject(rechecks);
    expect(await db.notification.count({ where: { kind: 'noLongerPasses' } })).toBe(0);

    const [{ id: orderId }] = (await anna.api.orders.list.query({ projectId })).orders;
    expect(await fileOutcome(fetchFile(origin, anna, 'orders.mail', { projectId, orderId }))).toBe('ok');

    const again = await approvedRevisionOf(anna, ben, projectId);
    const bill = await anna.api.quantities.ofRevision.query({ projectId, revisionId: again.id });
    expect(needsOf(bill, (await anna.api.orders.list.query({ projectId })).orders)).toMatchObject([
      { code: 'rod M12 8.8 L230', needed: 90, ordered: 100, toOrder: 0 },
      { code: 'filling-set M12 8.8', needed: 90, ordered: 90, toOrder: 0 },
      { code: 'mortar 500ml', needed: 2, ordered: 2, toOrder: 0 },
    ]);
  });
});
