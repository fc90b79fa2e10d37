import { createHash } from 'node:crypto';
import { coreVersion } from '@punchline/core';
import { getUntypedClient } from '@trpc/client';
import { describe, expect, test } from 'vitest';
import { fetchFile } from './helpers/files';
import { floorDesign } from './helpers/floor';
import { reviewTeam, support } from './helpers/review';
import { approvedRevisionOf, approveRevision, submitRevision } from './helpers/revisions';
import { outcomeOf, startServer } from './helpers/server';

const server = await startServer();
const { ada, eve, rob, project, edit, setLoad, states, actions } = await reviewTeam(server);
const download = async (route: string, input: Record<string, string>) =>
  (await fetchFile(server.origin, rob, route, input)).text();

describe('a revision', () => {
  test('holds the stored draft and the server’s result, whatever the client sends', async () => {
    const projectId = await project();
    await setLoad(eve, projectId, 800);
    const forged = { design: floorDesign(), result: { supports: [] }, hash: 'mine', state: 'approved' };
    const input = { projectId, reviewerId: rob.id, note: 'First issue', ...forged };
    await getUntypedClient(ada.api).mutation('revisions.submit', input);
    const [revision] = await rob.api.revisions.list.query({ projectId });
    await setLoad(eve, projectId, 100);

    const text = await download('revisions.record', { projectId, revisionId: revision!.id });
    expect(revision).toMatchObject({ number: 1, state: 'inReview', coreVersion: coreVersion() });
    expect(revision!.hash).toBe(createHash('sha256').update(text).digest('hex'));
    const record = JSON.parse(text);
    expect(record).toMatchObject({ note: 'First issue', authors: [{ name: 'Ada' }, { name: 'Eve' }] });
    expect(record.design.slabs[0].supports[0].loads[0].V).toBe(800);
    expect(record.result.supports[0].status).toBe('fail');
    expect(record.result.supports[0].utilisation).toBeCloseTo(800 / 728, 2);
    expect(record.result.supports[0].trace.length).toBeGreaterThan(0);
  });

  test('is exported as a design file, and restored into an open draft', async () => {
    const projectId = await project();
    const { id: revisionId } = await submitRevision(ada, rob, projectId);
    await edit(eve, projectId, (slab) => void slab.supports!.pop());
    const watcher = await server.open(rob, projectId);
    const updated = new Promise((resolve) => watcher.doc.once('update', resolve));

    await ada.api.revisions.restore.mutate({ projectId, revisionId });
    await updated;
    expect(JSON.parse(await download('revisions.design', { projectId, revisionId }))).toEqual(floorDesign());
    expect(await ada.api.projects.export.query({ projectId })).toEqual(floorDesign());
    expect(await actions(projectId)).toContain('review.restored');
  });

  test('is not taken of an empty or an invalid draft', async () => {
    const empty = await project({ ...floorDesign(), slabs: [] });
    expect(await outcomeOf(submitRevision(ada, rob, empty))).toBe('nothingToReview');
    const projectId = await project();
    await edit(eve, projectId, (slab) => void (slab.properties.h = -1));
    await expect(submitRevision(ada, rob, projectId)).rejects.toMatchObject({
      data: { reason: 'invalidDesign', problems: [{ path: 'slabs[0].properties.h' }] },
    });
  });

  test('is not found through another project', async () => {
    const { id: revisionId } = await submitRevision(ada, rob, await project());
    const projectId = await project();
    expect(await outcomeOf(ada.api.revisions.view.query({ projectId, revisionId }))).toBe('noSuchRevision');
    expect(await outcomeOf(ada.api.revisions.withdraw.mutate({ projectId, revisionId }))).toBe(
      'noSuchRevision',
    );
  });
});

test('states: the approved revision stays in force until a later one is approved', async () => {
  const projectId = await project();
  await approvedRevisionOf(ada, rob, projectId);
  const second = await submitRevision(ada, rob, projectId);
  const waiting = async ({ api }: typeof ada) =>
    (await api.revisions.inbox.query())
      .filter((item) => item.projectId === projectId)
      .map(({ number }) => number);
  expect([await waiting(rob), await waiting(ada)]).toEqual([[2], []]);

  const request = { projectId, revisionId: second.id };
  expect(await outcomeOf(rob.api.revisions.requestChanges.mutate(request))).toBe('reasonNeeded');
  await rob.api.revisions.requestChanges.mutate({ ...request, note: 'Loads are too low' });
  expect(await states(projectId)).toEqual(['approved', 'changesRequested']);
  expect([await waiting(rob), await waiting(ada)]).toEqual([[], [2]]);

  const third = await submitRevision(ada, rob, projectId);
  await ada.api.revisions.withdraw.mutate({ projectId, revisionId: third.id });
  expect(await states(projectId)).toEqual(['approved', 'superseded', 'withdrawn']);
  await approvedRevisionOf(ada, rob, projectId);
  expect(await states(projectId)).toEqual(['superseded', 'superseded', 'withdrawn', 'approved']);
  expect((await ada.api.audit.verify.query({ projectId })).findings).toEqual([]);
});

describe('acceptance', () => {
  const accepted = async (projectId: string, revisionId: string) =>
    (await rob.api.revisions.acceptances.query({ projectId, revisionId }))
      .map(({ id, givenIn }) => `${id} in ${givenIn}`)
      .sort();

  test('carries over to what is untouched, and the comparison names the rest', async () => {
    const projectId = await project();
    const first = await submitRevision(ada, rob, projectId);
    const parts = ['C1', 'C2'].map(support);
    await rob.api.revisions.setAccepted.mutate({ projectId, revisionId: first.id, parts, accepted: true });
    await setLoad(eve, projectId, 500);
    const withDraft = await rob.api.revisions.compare.query({ projectId, before: first.id, after: null });
    const second = await submitRevision(ada, rob, projectId);

    expect(await accepted(projectId, second.id)).toEqual(['C2 in 1']);
    expect(await rob.api.revisions.compare.query({ projectId, before: first.id, after: second.id })).toEqual(
      withDraft,
    );
    expect(withDraft).toMatchObject({
      unchanged: 2,
      differences: [{ id: 'C1', inputs: [{ path: ['loads', 0, 'V'], before: 400, after: 500 }] }],
    });

    await approveRevision(rob, projectId, second.id);
    const third = await submitRevision(ada, rob, projectId);
    expect(await accepted(projectId, third.id)).toEqual(['C1 in 2', 'C2 in 1', 'C3 in 2']);
  });

  test('does not carry from a self-check to a review', async () => {
    const projectId = await project();
    await ada.api.revisions.allowSelfCheck.mutate({ projectId, allowed: true });
    await approveRevision(ada, projectId, (await submitRevision(ada, null, projectId)).id);
    expect(await accepted(projectId, (await submitRevision(ada, rob, projectId)).id)).toEqual([]);
  });

  test('is undone by a query, and refused for what fails, is queried or does not exist', async () => {
    const projectId = await project();
    await setLoad(eve, projectId, 800);
    const { id: revisionId } = await submitRevision(ada, rob, projectId);
    const accept = (id: string) =>
      outcomeOf(
        rob.api.revisions.setAccepted.mutate({ projectId, revisionId, parts: [support(id)], accepted: true }),
      );
    expect(await accept('C2')).toBe('ok');
    await rob.api.comments.start.mutate({
      projectId,
      revisionId,
      anchor: support('C2'),
      text: 'Load?',
      isQuery: true,
    });
    expect(await accepted(projectId, revisionId)).toEqual([]);
    expect([await accept('C1'), await accept('C2'), await accept('C9')]).toEqual([
      'checkFails',
      'openQueries',
      'noSuchPart',
    ]);
  });
});
