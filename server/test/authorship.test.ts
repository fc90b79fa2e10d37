import type { ProjectConnection } from '@app/_project/connection';
import { draftPosition, editorsBetween, readDraft, updateFrom } from '@server/collab/drafts';
import { appendEdits } from '@server/collab/update-log';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { projectOf, startServer } from './helpers/server';

const server = await startServer();
const { db } = server;
const anna = await server.person('Anna');
const ben = await server.person('Ben');
const notes = (doc: Y.Doc) => doc.getMap('notes');
const saved = (connection: ProjectConnection) =>
  expect.poll(() => connection.getState().status).toBe('saved');
const editorsAfter = async (projectId: string, position: number) =>
  editorsBetween(db, projectId, position, await draftPosition(db, projectId));

test('creating a project is an edit, and opening or resyncing it is none', async () => {
  const projectId = await projectOf(anna, { editor: ben });
  const [author, reader] = await Promise.all([server.open(anna, projectId), server.open(ben, projectId)]);
  expect(await editorsAfter(projectId, 0)).toEqual([anna.id]);
  notes(author.doc).set('a', 1);
  notes(author.doc).delete('a');
  notes(author.doc).set('b', 1);
  await expect.poll(() => notes(reader.doc).get('b')).toBe(1);

  await anna.api.members.setRole.mutate({ projectId, userId: ben.id, role: 'owner' });
  await expect.poll(() => reader.getState().status).not.toBe('saved');
  await saved(reader);
  expect((await readDraft(db, projectId)).position).toBe(4);
  expect(await editorsAfter(projectId, 1)).toEqual([anna.id]);
});

test("a handshake that repeats a colleague's edit, unknown to this instance, does not claim it", async () => {
  const projectId = await projectOf(anna, { editor: ben });
  await server.open(anna, projectId);
  const data = updateFrom(new Y.Doc(), (doc) => notes(doc).set('elsewhere', 1))!;
  await appendEdits(db, projectId, [{ authorId: anna.id, data }]);
  const relay = server.raw(ben, projectId);
  Y.applyUpdate(relay.doc, data);
  await relay.outcome;
  expect(await editorsAfter(projectId, 1)).toEqual([anna.id]);

  notes(relay.doc).delete('elsewhere');
  await expect.poll(() => editorsAfter(projectId, 2)).toEqual([ben.id]);
});

test("an update cannot lie in wait to take effect with a colleague's edit", async () => {
  const projectId = await projectOf(anna, { editor: ben });
  const sender = server.raw(ben, projectId);
  await sender.outcome;
  const doc = new Y.Doc();
  notes(doc).set('withheld', 1);
  sender.provider.documentUpdateHandler(
    updateFrom(doc, () => notes(doc).set('waiting', 1))!,
    null,
  );
  await expect.poll(() => sender.notices).toContain('refused');
  expect(await draftPosition(db, projectId)).toBe(1);
});

test("an edit on the server reaches open tabs, in its author's name", async () => {
  const projectId = await projectOf(anna, { editor: ben });
  const tab = await server.open(anna, projectId);
  const edit = { projectId, userId: ben.id };
  expect(await server.collaboration.edit(edit, () => undefined)).toBe(1);
  expect(await server.collaboration.edit(edit, (doc) => notes(doc).set('a', 1))).toBe(2);
  await expect.poll(() => notes(tab.doc).get('a')).toBe(1);
  expect(await editorsAfter(projectId, 1)).toEqual([ben.id]);

  await server.collaboration.edit({ ...edit, coAuthorIds: [anna.id] }, (doc) => notes(doc).set('a', 2));
  expect(await editorsAfter(projectId, 2)).toEqual([anna.id, ben.id].sort());
});

test("a duplicate counts the original's editors and whoever made it", async () => {
  const projectId = await projectOf(anna, { viewer: ben });
  const { id } = await ben.api.projects.duplicate.mutate({ projectId, name: 'Copy' });
  expect(await editorsAfter(id, 0)).toEqual([anna.id, ben.id].sort());
});
