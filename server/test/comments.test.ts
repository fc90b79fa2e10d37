import { afterAll, expect, test } from 'vitest';
import type { Person } from './helpers/people';
import { reviewTeam, support } from './helpers/review';
import { approveRevision, submitRevision } from './helpers/revisions';
import { outcomeOf, startServer } from './helpers/server';
import { startSmtp } from './helpers/smtp';

const smtp = await startSmtp();
afterAll(smtp.close);
const sessionSecret = 'shared by both instances';
const server = await startServer(afterAll, { smtpUrl: smtp.url, sessionSecret });
const { ada, eve, rob, project, actions } = await reviewTeam(server);

const told = async ({ api }: Person, projectId: string) =>
  (await api.notifications.list.query())
    .filter((each) => each.projectId === projectId)
    .map(({ kind }) => kind)
    .reverse();

test('a review is told in the app and by mail, to the others, with users’ text as text', async () => {
  const projectId = await project();
  await ada.api.projects.rename.mutate({ projectId, name: '<b>{Hall}</b>' });
  const { id: revisionId } = await submitRevision(
    ada,
    rob,
    projectId,
    '<script>alert(1)</script>\nC2 is new',
  );
  const request = await smtp.waitFor(rob.email, /Hall/);
  expect(request).toMatchObject({
    subject: 'Ada asks you to review revision 1 of <b>{Hall}</b>',
    html: false,
  });
  expect(request.text).toContain('> <script>alert(1)</script>\n> C2 is new');
  expect(request.text).toContain(`${server.origin}/projects/${projectId}?tab=review&revision=${revisionId}`);

  const query = { projectId, revisionId, anchor: support('C2'), text: 'Load?', isQuery: true };
  const { id: threadId } = await rob.api.comments.start.mutate(query);
  await ada.api.comments.reply.mutate({ projectId, threadId, text: 'As the analysis.' });
  await rob.api.comments.setResolved.mutate({ projectId, threadId, resolved: true });
  await approveRevision(rob, projectId, revisionId);
  await smtp.waitFor(ada.email, /^Rob approved revision 1 of/);
  expect(await told(ada, projectId)).toEqual(['queried', 'approved']);
  expect(await told(rob, projectId)).toEqual(['requested', 'commented']);
  expect(await told(eve, projectId)).toEqual([]);

  const [newest, older] = await rob.api.notifications.list.query();
  await rob.api.notifications.markRead.mutate({ upTo: older!.id });
  await ada.api.notifications.markRead.mutate({ upTo: newest!.id });
  expect(await rob.api.notifications.unread.query()).toBe(1);
});

test('a thread keeps its place and its text, and anyone who may comment resolves it', async () => {
  const projectId = await project();
  const anchor = { kind: 'point', slab: 'L1', at: [1200.5, -300] } as const;
  const start = (text: string) => rob.api.comments.start.mutate({ projectId, anchor, text });
  const { id: threadId } = await start('A duct\npasses here 🚧');
  await eve.api.comments.setResolved.mutate({ projectId, threadId, resolved: true });
  expect(await ada.api.comments.list.query({ projectId })).toMatchObject([
    {
      anchor,
      revisionNumber: null,
      resolverName: 'Eve',
      comments: [{ authorName: 'Rob', text: 'A duct\npasses here 🚧' }],
    },
  ]);
  for (const text of [' ', 'a\0', '\ud800', 'x'.repeat(4001)])
    expect(await outcomeOf(start(text))).toBe('BAD_REQUEST');
  const elsewhere = { projectId: await project(), threadId, text: 'Hello' };
  expect(await outcomeOf(ada.api.comments.reply.mutate(elsewhere))).toBe('noSuchThread');
});

test('a reviewer who leaves is replaced, hears no more, and their query can be closed', async () => {
  const projectId = await project();
  const { id: revisionId } = await submitRevision(ada, rob, projectId);
  const query = { projectId, revisionId, anchor: support('C2'), text: 'Load?', isQuery: true };
  const { id: threadId } = await rob.api.comments.start.mutate(query);
  await rob.api.members.leave.mutate({ projectId });
  await ada.api.revisions.reassign.mutate({ projectId, revisionId, reviewerId: eve.id });
  await ada.api.comments.setResolved.mutate({ projectId, threadId, resolved: true });
  await eve.api.comments.setResolved.mutate({ projectId, threadId, resolved: false });

  expect([await told(rob, projectId), await told(eve, projectId)]).toEqual([[], ['requested']]);
  expect(await server.db.notification.count({ where: { projectId, userId: rob.id } })).toBe(1);
  expect((await actions(projectId)).slice(1)).toEqual([
    'review.queried',
    'revision.reassigned',
    'review.queryResolved',
    'review.queryReopened',
  ]);
});

test('a comment is announced to a reviewer on another instance', async ({ onTestFinished }) => {
  const other = await startServer(onTestFinished, { databaseUrl: server.databaseUrl, sessionSecret });
  const projectId = await project();
  const watcher = other.raw(rob, projectId);
  await watcher.outcome;
  await eve.api.comments.start.mutate({ projectId, anchor: support('C1'), text: 'Look' });
  await expect.poll(() => watcher.notices).toContain('changed');
});

test('an acceptance does not carry over under a query that was opened again', async () => {
  const projectId = await project();
  const { id: revisionId } = await submitRevision(ada, rob, projectId);
  const query = { projectId, revisionId, anchor: support('C2'), text: 'Load?', isQuery: true };
  const { id: threadId } = await rob.api.comments.start.mutate(query);
  await rob.api.comments.setResolved.mutate({ projectId, threadId, resolved: true });
  await approveRevision(rob, projectId, revisionId);
  await rob.api.comments.setResolved.mutate({ projectId, threadId, resolved: false });
  const next = await submitRevision(ada, rob, projectId);
  const accepted = await rob.api.revisions.acceptances.query({ projectId, revisionId: next.id });
  expect(accepted.map(({ id }) => id).sort()).toEqual(['C1', 'C3']);
});
