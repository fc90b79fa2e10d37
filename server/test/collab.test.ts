import { once } from 'node:events';
import { loadDraft } from '@server/collab/drafts';
import { MAX_MESSAGE_BYTES } from '@server/limits';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import type * as Y from 'yjs';
import { outcomeOf, projectOf, startServer } from './helpers/server';
import { socketUrl } from './helpers/sockets';

const server = await startServer();
const anna = await server.person('Anna');
const ben = await server.person('Ben');
const notes = (doc: Y.Doc) => doc.getMap('notes');
const stored = async (projectId: string) => notes(await loadDraft(server.db, projectId)).toJSON();

test.each(['viewer', 'reviewer'])(
  "a %s's edit from a raw client is neither stored nor relayed",
  async (role) => {
    const projectId = await projectOf(anna, { [role]: ben });
    const owner = await server.open(anna, projectId);
    const reader = server.raw(ben, projectId);
    notes(reader.doc).set('in the handshake', 1);
    await expect.poll(() => reader.notices).toContain('refused');
    const refusals = reader.notices.length;
    notes(reader.doc).set('as an update', 1);
    await expect.poll(() => reader.notices.length).toBeGreaterThan(refusals);

    // Once this has gone round, anything relayed before it has arrived too.
    notes(owner.doc).set('owner', 1);
    await expect.poll(() => owner.getState().status).toBe('saved');
    await expect.poll(() => notes(reader.doc).get('owner')).toBe(1);
    expect(notes(owner.doc).toJSON()).toEqual({ owner: 1 });
    expect(await stored(projectId)).toEqual({ owner: 1 });
  },
);

test('a lowered role takes effect at once, and the refused edit is saved when the right returns', async () => {
  const projectId = await projectOf(anna, { editor: ben });
  const editor = await server.open(ben, projectId);
  await anna.api.members.setRole.mutate({ projectId, userId: ben.id, role: 'viewer' });
  notes(editor.doc).set('late', 1);
  await expect.poll(editor.getState).toMatchObject({ status: 'refused', unsaved: true, readOnly: true });
  expect(await stored(projectId)).toEqual({});

  await anna.api.members.setRole.mutate({ projectId, userId: ben.id, role: 'editor' });
  await expect.poll(editor.getState).toMatchObject({ status: 'saved', unsaved: false, readOnly: false });
  expect(await stored(projectId)).toEqual({ late: 1 });
});

test('a removed member sees no further edit', async () => {
  const projectId = await projectOf(anna, { editor: ben });
  const [owner, removed] = await Promise.all([server.open(anna, projectId), server.open(ben, projectId)]);
  await anna.api.members.remove.mutate({ projectId, userId: ben.id });
  notes(owner.doc).set('secret', 1);
  await expect.poll(() => owner.getState().status).toBe('saved');
  await expect.poll(() => removed.getState().denial).toBe('noSuchProject');
  expect(notes(removed.doc).toJSON()).toEqual({});
});

test('a cursor carries the name of its account, whatever the client says', async () => {
  const projectId = await projectOf(anna, { viewer: ben });
  const [owner, viewer] = await Promise.all([server.open(anna, projectId), server.open(ben, projectId)]);
  viewer.awareness.setLocalState({ user: { id: anna.id, name: 'Anna' }, cursor: [1, 2] });
  await expect
    .poll(() => owner.awareness.getStates().get(viewer.doc.clientID))
    .toEqual({ user: { id: ben.id, name: 'Ben' }, cursor: [1, 2] });
});

test('a malformed update is not stored, and the others carry on', async () => {
  const projectId = await projectOf(anna, { editor: ben });
  const owner = await server.open(anna, projectId);
  const faulty = server.raw(ben, projectId);
  await faulty.outcome;
  const closed = new Promise((resolve) => faulty.socket.on('close', resolve));
  faulty.provider.documentUpdateHandler(new Uint8Array([1, 200, 200, 200]), null);
  await closed;
  expect(await server.db.draftUpdate.count({ where: { projectId } })).toBe(1);
  notes(owner.doc).set('after', 1);
  await expect.poll(() => stored(projectId)).toEqual({ after: 1 });
});

test('a page of another site can use neither the socket nor the routes', async () => {
  const headers = { cookie: anna.cookie, origin: 'https://elsewhere.example' };
  const [error] = await once(new WebSocket(socketUrl(server.origin), { headers }), 'error');
  expect(error.message).toContain('403');
  const list = (origin: string) =>
    fetch(`${server.origin}/api/trpc/projects.list`, { headers: { ...headers, origin } });
  expect((await list(headers.origin)).status).toBe(403);
  expect((await list(server.origin)).status).toBe(200);
});

test('an oversized message or request is turned away', async () => {
  const socket = new WebSocket(socketUrl(server.origin), { headers: { cookie: anna.cookie } });
  await once(socket, 'open');
  socket.send(new Uint8Array(MAX_MESSAGE_BYTES + 1));
  expect((await once(socket, 'close'))[0]).toBe(1009);
  const text = ' '.repeat(MAX_MESSAGE_BYTES);
  expect(await outcomeOf(anna.api.projects.import.mutate({ text }))).toBe('PAYLOAD_TOO_LARGE');
});
