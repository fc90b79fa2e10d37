import { createHash } from 'node:crypto';
import type { Design } from '@punchline/core';
import { applyDesign, readDesign } from '@punchline/document';
import { nameField } from '@server/fields';
import { describe, expect, test } from 'vitest';
import { pdfPages } from '../../packages/report/test/helpers/pdf';
import { fetchFile } from './helpers/files';
import { column, floorDesign } from './helpers/floor';
import { addSupplier, exampleFile, orderRequest, ROD } from './helpers/orders';
import type { Person } from './helpers/people';
import { finishedReport } from './helpers/reports';
import { reviewTeam, support } from './helpers/review';
import { approvedRevisionOf, approveRevision, submitRevision } from './helpers/revisions';
import { outcomeOf, startServer } from './helpers/server';
const server = await startServer();
const { db } = server;
const { ada, eve, rob, project, edit, setLoad, tamper } = await reviewTeam(server);
const sue = await server.person('Sue');

const addSue = (projectId: string) =>
  ada.api.members.add.mutate({ projectId, email: sue.email, role: 'reviewer' });
const removeLast = (projectId: string) => edit(eve, projectId, (slab) => void slab.supports!.pop());
const accept = (projectId: string, revisionId: string, ...ids: string[]) =>
  rob.api.revisions.setAccepted.mutate({ projectId, revisionId, parts: ids.map(support), accepted: true });
const accepted = async (projectId: string, revisionId: string) =>
  (await rob.api.revisions.acceptances.query({ projectId, revisionId }))
    .map(({ id, reviewerName, givenIn }) => `${id} by ${reviewerName} in ${givenIn}`)
    .sort();
const latest = async (projectId: string) => (await ada.api.revisions.list.query({ projectId }))[0]!;

async function reportText(projectId: string, revisionId?: string) {
  const { reportId } = await finishedReport(ada, projectId, { revisionId });
  const response = await fetchFile(server.origin, ada, 'reports.pdf', { projectId, reportId });
  return (await pdfPages(new Uint8Array(await response.arrayBuffer()))).join(' ');
}

describe('a revision is compared with', () => {
  const baselines = async (projectId: string, revisionId?: string) =>
    (await rob.api.revisions.baselines.query({ projectId, revisionId })).map(
      ({ number, kind, removed }) => `${kind} ${number}: ${removed?.map(({ id }) => id) ?? 'unreadable'}`,
    );

  test('the last approved one, whatever was submitted or sent back since', async () => {
    const projectId = await project();
    await approvedRevisionOf(ada, rob, projectId);
    await removeLast(projectId);
    const { id: revisionId } = await submitRevision(ada, rob, projectId);
    await rob.api.revisions.requestChanges.mutate({ projectId, revisionId, note: 'No' });
    await submitRevision(ada, rob, projectId);
    const fourth = await approvedRevisionOf(ada, rob, projectId);
    expect(await baselines(projectId, fourth.id)).toEqual(['approved 1: C3']);
    expect(await baselines(projectId)).toEqual(['approved 4: ']);
  });

  test('the last that a second person approved, and a self-checked one in force', async () => {
    const projectId = await project();
    await ada.api.revisions.allowSelfCheck.mutate({ projectId, allowed: true });
    await approvedRevisionOf(ada, rob, projectId);
    await edit(eve, projectId, (slab) => void (slab.supports![2] = column('C4', 21000, 0)));
    await approveRevision(ada, projectId, (await submitRevision(ada, null, projectId)).id);
    await edit(eve, projectId, (slab) => void slab.supports!.splice(1));
    expect(await baselines(projectId, (await submitRevision(ada, rob, projectId)).id)).toEqual([
      'approved 1: C2,C3',
      'issued 2: C4',
    ]);
    expect(await baselines(projectId, (await submitRevision(ada, null, projectId)).id)).toEqual([
      'issued 2: C2,C4',
    ]);
  });

  test('the last that its reviewer judged, before any approval', async () => {
    const projectId = await project();
    await addSue(projectId);
    const next = async (reviewer: Person) => (await submitRevision(ada, reviewer, projectId)).id;
    await next(rob);
    const second = await next(rob);
    expect(await baselines(projectId, second)).toEqual([]);

    await accept(projectId, second, 'C1');
    await removeLast(projectId);
    await next(rob);
    const revisionId = await next(rob);
    expect(await baselines(projectId, revisionId)).toEqual(['judged 2: C3']);

    // A tick says less than a decision, which is about the whole.
    await rob.api.revisions.requestChanges.mutate({ projectId, revisionId, note: 'No' });
    await accept(projectId, await next(rob), 'C2');
    expect(await baselines(projectId, await next(rob))).toEqual(['judged 4: ']);
    const seventh = await next(sue);
    expect(await baselines(projectId, seventh)).toEqual([]);
    await sue.api.comments.start.mutate({
      projectId,
      revisionId: seventh,
      anchor: support('C1'),
      text: 'Load?',
    });
    expect(await baselines(projectId, await next(sue))).toEqual(['judged 7: ']);
  });

  test('nothing that was altered, which it says', async () => {
    const projectId = await project();
    const { id } = await approvedRevisionOf(ada, rob, projectId);
    await tamper(`UPDATE "Revision" SET content = 'x' WHERE id = $1`, id);
    const second = await approvedRevisionOf(ada, rob, projectId);
    expect(await baselines(projectId, second.id)).toEqual(['approved 1: unreadable']);
    expect(await reportText(projectId, second.id)).toContain('Revision 1 has been altered');
  });
});

test('a report lists the supports and joints removed since the approval, also with their slab', async () => {
  const design = floorDesign();
  const [withJoint] = exampleFile('at-cisa-joints').slabs;
  design.slabs.push(
    { ...design.slabs[0]!, id: 'L2' },
    { ...withJoint, id: 'Stairs', joints: withJoint.joints.slice(0, 1) },
  );
  const projectId = await project(design);
  await approvedRevisionOf(ada, rob, projectId);
  await server.collaboration.edit({ projectId, userId: eve.id }, (doc) => {
    const { slabs, ...rest } = structuredClone(readDesign(doc).file) as Design;
    slabs[0]!.supports!.pop();
    applyDesign(doc, { ...rest, slabs: slabs.slice(0, 1) });
  });
  await submitRevision(ada, rob, projectId);
  const { id } = await submitRevision(ada, rob, projectId);
  const list = `Removed since revision 1 L1 Support C3 L2 Supports C1, C2, C3 Stairs Joint ${withJoint.joints[0].id}`;
  expect(await reportText(projectId, id)).toContain(list);
  expect(await reportText(projectId)).toContain(list);
});

test('another reviewer inherits only the acceptances that an approval covers', async () => {
  const projectId = await project();
  await addSue(projectId);
  await approvedRevisionOf(ada, rob, projectId);
  await setLoad(eve, projectId, 500);
  await accept(projectId, (await submitRevision(ada, rob, projectId)).id, 'C1');
  expect(await accepted(projectId, (await submitRevision(ada, sue, projectId)).id)).toEqual([
    'C2 by Rob in 1',
    'C3 by Rob in 1',
  ]);
});

test('a revision that is passed on tells its reviewer’s ticks from those of the one before', async () => {
  const projectId = await project();
  await addSue(projectId);
  await approvedRevisionOf(ada, rob, projectId);
  await edit(
    eve,
    projectId,
    (slab) => void slab.supports!.push(column('C4', 40000, 0), column('C5', 50000, 0)),
  );
  await setLoad(eve, projectId, 500);
  const ref = { projectId, revisionId: (await submitRevision(ada, rob, projectId)).id };
  const takenOver = async () =>
    (await sue.api.revisions.acceptances.query(ref)).filter((each) => each.isTakenOver).map(({ id }) => id);
  await accept(projectId, ref.revisionId, 'C1');
  expect(await takenOver()).toEqual([]);

  await ada.api.revisions.reassign.mutate({ ...ref, reviewerId: sue.id });
  await sue.api.revisions.setAccepted.mutate({ ...ref, parts: [support('C4')], accepted: true });
  expect(await takenOver()).toEqual(['C1']);
  await approveRevision(sue, projectId, ref.revisionId);
  expect(await takenOver()).toEqual(['C1']);
  expect(await accepted(projectId, ref.revisionId)).toEqual([
    'C1 by Rob in 2',
    'C2 by Rob in 1',
    'C3 by Rob in 1',
    'C4 by Sue in 2',
    'C5 by Sue in 2',
  ]);
});

test('a corrected name loses no tick, and a namesake inherits none', async () => {
  const projectId = await project();
  const [kim, namesake] = [await server.person('Kim'), await server.person('Lee')];
  for (const { email } of [kim, namesake])
    await ada.api.members.add.mutate({ projectId, email, role: 'reviewer' });
  const rename = ({ id: userId, email }: Person, name: string) =>
    db.user.update({ where: { id: userId, email }, data: { name } });
  const ref = { projectId, revisionId: (await submitRevision(ada, kim, projectId)).id };
  await rename(kim, 'Lee');
  await kim.api.revisions.setAccepted.mutate({ ...ref, parts: [support('C1')], accepted: true });
  await kim.api.revisions.requestChanges.mutate({ ...ref, note: 'No' });
  expect((await latest(projectId)).reviewerName).toBe('Lee');

  await rename(kim, 'Kim Lee');
  await submitRevision(ada, kim, projectId);
  const { id: revisionId } = await submitRevision(ada, kim, projectId);
  expect(await accepted(projectId, revisionId)).toEqual(['C1 by Lee in 1']);
  await ada.api.revisions.reassign.mutate({ projectId, revisionId, reviewerId: namesake.id });
  expect(await accepted(projectId, (await submitRevision(ada, namesake, projectId)).id)).toEqual([]);
});

test('a signed revision has every part accepted, even without the row of a tick', async () => {
  const projectId = await project();
  const { id } = await approvedRevisionOf(ada, rob, projectId);
  await db.acceptance.deleteMany({ where: { revisionId: id, part: { contains: 'C2' } } });
  expect(await accepted(projectId, id)).toEqual(['C1 by Rob in 1', 'C2 by Rob in 1', 'C3 by Rob in 1']);
});

describe('a comment is told', () => {
  async function told(author: Person, projectId: string, revisionId?: string) {
    await db.notification.deleteMany({ where: { projectId } });
    await author.api.comments.start.mutate({ projectId, revisionId, anchor: support('C1'), text: 'Look' });
    const rows = await db.notification.findMany({ where: { projectId }, include: { user: true } });
    return { names: rows.map(({ user }) => user.name).sort(), target: rows[0]?.target };
  }

  test('to both sides of the approved revision, and leads to it', async () => {
    const projectId = await project();
    await addSue(projectId);
    const { id } = await approvedRevisionOf(eve, rob, projectId);
    expect(await told(ada, projectId, id)).toEqual({
      names: ['Eve', 'Rob'],
      target: expect.stringContaining(`revision=${id}`),
    });
    await submitRevision(ada, sue, projectId);
    expect((await told(eve, projectId, id)).names).toEqual(['Ada', 'Rob', 'Sue']);
  });

  test('to those who work on the draft, and to the owners if nobody else is there', async () => {
    const projectId = await project();
    const { id } = await approvedRevisionOf(eve, rob, projectId);
    await setLoad(eve, projectId, 500);
    expect((await told(rob, projectId)).names).toEqual(['Eve']);
    await eve.api.members.leave.mutate({ projectId });
    expect((await told(rob, projectId, id)).names).toEqual(['Ada']);
  });
});

const toldOfLoss = async (projectId: string) =>
  (
    await db.notification.findMany({ where: { projectId, kind: 'reviewerLost' }, include: { user: true } })
  ).map(({ user }) => user.name);

test('the owner hears of a reviewer who leaves, if the submitter has left too', async () => {
  const projectId = await project();
  await submitRevision(eve, rob, projectId);
  await ada.api.members.setRole.mutate({ projectId, userId: rob.id, role: 'editor' });
  await eve.api.members.leave.mutate({ projectId });
  expect(await toldOfLoss(projectId)).toEqual([]);
  await rob.api.members.leave.mutate({ projectId });
  expect(await toldOfLoss(projectId)).toEqual(['Ada']);
});

test.each(['removed', 'made a viewer', 'disabled'])('a reviewer who was %s is not awaited', async (how) => {
  const projectId = await project();
  const reviewer = await server.person(`Max-${how.length}`);
  const member = { projectId, userId: reviewer.id };
  await ada.api.members.add.mutate({ projectId, email: reviewer.email, role: 'reviewer' });
  const { id: revisionId } = await submitRevision(eve, reviewer, projectId);
  expect((await latest(projectId)).lacksReviewer).toBe(false);

  if (how === 'removed') await ada.api.members.remove.mutate(member);
  else if (how === 'disabled')
    await ada.api.accounts.setDisabled.mutate({ userId: reviewer.id, disabled: true });
  else await ada.api.members.setRole.mutate({ ...member, role: 'viewer' });
  expect((await latest(projectId)).lacksReviewer).toBe(true);
  if (how !== 'removed') await ada.api.members.remove.mutate(member);
  expect(await toldOfLoss(projectId)).toEqual(['Eve']);
  await ada.api.revisions.reassign.mutate({ projectId, revisionId, reviewerId: rob.id });
  expect((await latest(projectId)).lacksReviewer).toBe(false);
});

test('a withdrawal says who and why, also in the report', async () => {
  const projectId = await project();
  const { id: revisionId } = await submitRevision(ada, rob, projectId);
  await rob.api.revisions.requestChanges.mutate({ projectId, revisionId, note: 'Too thin' });
  await eve.api.revisions.withdraw.mutate({ projectId, revisionId, note: 'The grid moves' });
  expect(await latest(projectId)).toMatchObject({
    decisionNote: 'Too thin',
    withdrawal: { by: 'Eve', note: 'The grid moves' },
  });
  expect(await reportText(projectId, revisionId)).toMatch(/Withdrawn by Eve, .+ The grid moves/);
});

test('the bill is under the hash, and is ordered whatever the table of stored bills holds', async () => {
  const projectId = await project(exampleFile('hilti-slab'));
  const { id: revisionId, hash } = await approvedRevisionOf(ada, rob, projectId);
  const ref = { projectId, revisionId };
  const text = await (await fetchFile(server.origin, ada, 'revisions.record', ref)).text();
  expect(createHash('sha256').update(text).digest('hex')).toBe(hash);
  const { format, bill } = JSON.parse(text);
  expect(format).toBe('punchline-revision/1');
  expect(bill.lines[0]).toMatchObject({ position: 1, code: ROD, quantity: 90 });

  await db.revisionBill.createMany({ data: { revisionId, content: '' }, skipDuplicates: true });
  const halved = JSON.stringify(bill).replaceAll(':90', ':45');
  await tamper(`UPDATE "RevisionBill" SET content = $1 WHERE "revisionId" = $2`, halved, revisionId);
  expect(await ada.api.quantities.ofRevision.query(ref)).toEqual(bill);
  await ada.api.orders.create.mutate(
    await orderRequest(ada, projectId, revisionId, await addSupplier(ada, 'Fixings')),
  );
  const { orders } = await ada.api.orders.list.query({ projectId });
  expect(orders[0]!.content.lines[0]).toMatchObject({ code: ROD, wanted: 90 });

  await tamper(`UPDATE "Revision" SET content = 'x' WHERE id = $1`, revisionId);
  expect(await outcomeOf(ada.api.quantities.ofRevision.query(ref))).toBe('revisionAltered');
});

describe('odd characters', () => {
  test.each([
    ['C\ud83d', 'C\ufffd'],
    ['\udea7C', '\ufffdC'],
    ['C\0', 'C\0'],
  ])('a support and a slab labelled %j are queried, accepted and signed', async (label, stored) => {
    const design = floorDesign();
    Object.assign(design.slabs[0]!, { id: label, name: label, supports: [column(label, 0, 0)] });
    const projectId = await project(design);
    const ref = { projectId, revisionId: (await submitRevision(ada, rob, projectId)).id };
    const part = { kind: 'support', slab: label, id: label } as const;
    const tick = () =>
      outcomeOf(rob.api.revisions.setAccepted.mutate({ ...ref, parts: [part], accepted: true }));
    expect(await rob.api.revisions.calculation.query({ ...ref, part })).toMatchObject({ id: stored });
    expect(await tick()).toBe('ok');

    const query = { ...ref, anchor: part, text: 'Why?', isQuery: true };
    const { id: threadId } = await rob.api.comments.start.mutate(query);
    expect([await accepted(projectId, ref.revisionId), await tick()]).toEqual([[], 'openQueries']);
    // As 0.1.0 stored it.
    await db.thread.update({ where: { id: threadId }, data: { anchor: JSON.stringify(part) } });
    expect(await tick()).toBe('openQueries');
    expect(await rob.api.comments.list.query(ref)).toMatchObject([{ anchor: { slab: stored, id: stored } }]);

    await rob.api.comments.setResolved.mutate({ projectId, threadId, resolved: true });
    await approveRevision(rob, projectId, ref.revisionId);
    expect((await rob.api.audit.verify.query(ref)).findings).toEqual([]);
    const { entries } = await rob.api.audit.list.query(ref);
    expect(entries.flatMap(({ values }) => values.first ?? values.part ?? [])).toEqual([
      stored,
      stored,
      stored,
    ]);
  });

  test('a name is read as the database will hold it', () => {
    expect(nameField.parse('Hall \ud83d 🚧')).toBe('Hall \ufffd 🚧');
  });
});
