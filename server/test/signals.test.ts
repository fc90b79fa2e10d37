import { createCollaboration } from '@server/collab/collaboration';
import { signal } from '@server/collab/signals';
import { afterAll, expect, test, vi } from 'vitest';
import { postAuthForm } from './helpers/people';
import { projectOf, startServer } from './helpers/server';
import { AUTH, openWire } from './helpers/wire';

// The periodic check runs only when a test says so. What happens without it is the work of a signal.
vi.useFakeTimers({ toFake: ['setInterval'] });
afterAll(() => void vi.useRealTimers());
const server = await startServer();
const { db } = server;
const elsewhere = createCollaboration(db);
afterAll(() => elsewhere.close());
const anna = await server.person('Anna');
let count = 0;

async function admittedEditor() {
  const ben = await server.person(`Ben ${++count}`);
  const projectId = await projectOf(anna, { editor: ben });
  const [bens, annas] = await Promise.all(
    [ben, anna].map(({ cookie }) => openWire(server.origin, cookie, projectId)),
  );
  for (const wire of [bens, annas]) {
    wire.send(AUTH);
    expect(await wire.settled()).toBe('open');
  }
  const { id: sessionId } = await db.session.findFirstOrThrow({ where: { userId: ben.id } });
  return { ben, projectId, sessionId, userId: ben.id, bens, annas };
}

test.each([['sessionId'], ['userId'], ['projectId', 'userId']])(
  'another instance closes the sockets of one %s, and no others',
  async (...names) => {
    const scene = await admittedEditor();
    elsewhere.disconnect(Object.fromEntries(names.map((name) => [name, scene[name]])));
    expect([await scene.bens.closed, await scene.annas.settled()]).toEqual(['closed 1012', 'open']);
  },
);

test('signing out closes the socket, and a transaction signals with its commit', async () => {
  const { ben, bens, annas } = await admittedEditor();
  await postAuthForm(server.origin, 'signout', {}, ben.cookie);
  expect(await bens.closed).toBe('closed 1012');
  await db.$transaction(async (tx) => {
    await signal(tx, { type: 'disconnect', filter: { userId: anna.id } });
    expect(await annas.settled()).toBe('open');
  });
  expect(await annas.closed).toBe('closed 1012');
});

test.each<[string, (where: { userId: string }) => Promise<unknown>]>([
  ['an expired session', (where) => db.session.updateMany({ where, data: { expiresAt: new Date(0) } })],
  ['a lowered role', (where) => db.member.updateMany({ where, data: { role: 'viewer' } })],
  ['an ended membership', (where) => db.member.deleteMany({ where })],
])('%s is noticed without any signal', async (_, change) => {
  const { userId, bens, annas } = await admittedEditor();
  await change({ userId });
  await expect.poll(() => vi.advanceTimersByTime(2000) && bens.socket.readyState).toBe(bens.socket.CLOSED);
  expect(await annas.settled()).toBe('open');
});

test('an instance that can no longer hear signals closes its sockets', async () => {
  const { bens } = await admittedEditor();
  await db.$executeRaw`
    SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE datname = current_database() AND application_name = 'punchline-signals'`;
  expect(await bens.closed).toBe('closed 1012');
});

test("another instance's events and edits reach the tabs here, once", async () => {
  const projectId = await projectOf(anna);
  const tab = server.raw(anna, projectId);
  await tab.outcome;
  server.collaboration.announce(projectId, { type: 'project-changed' });
  elsewhere.announce(projectId, { type: 'changed', topic: 'comments' });
  await elsewhere.edit({ projectId, userId: anna.id }, (doc) => doc.getMap('notes').set('a', 1));
  await vi.waitUntil(() => tab.doc.getMap('notes').has('a') && tab.notices.includes('changed'), 20_000);
  expect(tab.notices.slice(2)).toEqual(['project-changed', 'changed']);
});
