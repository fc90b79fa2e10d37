import type { ProjectConnection } from '@app/_project/connection';
import { editorsBetween, loadDraft, updateFrom } from '@server/collab/drafts';
import { EDITS_PER_CLOSING_SNAPSHOT, EDITS_PER_SNAPSHOT } from '@server/collab/open-draft';
import { appendEdits } from '@server/collab/update-log';
import { query } from '@server/database/scratch';
import { log } from '@server/log';
import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as Y from 'yjs';
import { projectOf, startServer } from './helpers/server';
import { socketWith } from './helpers/sockets';

const server = await startServer();
const { db, databaseUrl } = server;
const anna = await server.person('Anna');
const ben = await server.person('Ben');
const notes = (doc: Y.Doc) => doc.getMap('notes');
const stored = async (projectId: string) => notes(await loadDraft(db, projectId)).toJSON();
const status = (connection: ProjectConnection) => expect.poll(() => connection.getState().status);

/** Every status that the indicator shows from now on. */
function recordStatuses(connection: ProjectConnection) {
  const shown: string[] = [];
  connection.subscribe(() => shown.push(connection.getState().status));
  return shown;
}

/** Makes writes to the log wait until `release`. */
async function holdWrites() {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  await client.query('BEGIN; LOCK TABLE "DraftUpdate" IN SHARE MODE');
  const waiting = () =>
    query(
      databaseUrl,
      `SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'`,
    );
  return { reached: () => expect.poll(waiting).not.toEqual([]), release: () => client.end() };
}

/** Makes those writes to the log fail for which the SQL condition holds, until `allow`. */
async function refuseWrites(condition: string) {
  const errors = vi.spyOn(log, 'error').mockImplementation(() => undefined);
  onTestFinished(() => errors.mockRestore());
  const failures = () => errors.mock.calls.length;
  await query(
    databaseUrl,
    `ALTER TABLE "DraftUpdate" ADD CONSTRAINT fault CHECK (NOT (${condition})) NOT VALID`,
  );
  return {
    failed: (times: number) => expect.poll(failures).toBeGreaterThanOrEqual(times),
    allow: () => query(databaseUrl, 'ALTER TABLE "DraftUpdate" DROP CONSTRAINT fault'),
  };
}

test('an edit is neither confirmed nor relayed before its commit', async () => {
  const projectId = await projectOf(anna, { viewer: ben });
  const [editor, peer] = await Promise.all([server.open(anna, projectId), server.open(ben, projectId)]);
  const writes = await holdWrites();
  notes(editor.doc).set('a', 1);
  await writes.reached();
  const latecomer = await server.open(ben, projectId);
  expect(editor.getState()).toMatchObject({ status: 'saving', unsaved: true });
  expect([notes(peer.doc).size, notes(latecomer.doc).size]).toEqual([0, 0]);

  await writes.release();
  await status(editor).toBe('saved');
  expect(await stored(projectId)).toEqual({ a: 1 });
  await expect.poll(() => notes(peer.doc).toJSON()).toEqual({ a: 1 });
});

test('a server that does not answer shows as offline, until it does', async () => {
  const editor = await server.open(anna, await projectOf(anna));
  notes(editor.doc).set('a', 1);
  await status(editor).toBe('saved');
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  notes(editor.doc).set('a', 2);
  vi.runOnlyPendingTimers().useRealTimers();
  expect(editor.getState()).toMatchObject({ status: 'offline', unsaved: true });
  await status(editor).toBe('saved');
});

test('a deletion counts as an edit', async () => {
  const projectId = await projectOf(anna);
  const editor = await server.open(anna, projectId);
  notes(editor.doc).set('a', 1);
  await status(editor).toBe('saved');
  notes(editor.doc).delete('a');
  expect(editor.getState().status).toBe('saving');
  await status(editor).toBe('saved');
  expect(await stored(projectId)).toEqual({});
});

test('while the database refuses writes nothing shows as saved, and afterwards all is', async () => {
  const projectId = await projectOf(anna, { viewer: ben });
  const [editor, peer] = await Promise.all([server.open(anna, projectId), server.open(ben, projectId)]);
  const writes = await refuseWrites('true');
  const shown = recordStatuses(editor);

  notes(editor.doc).set('a', 1);
  await status(editor).toBe('offline');
  notes(editor.doc).set('b', 2);
  await writes.failed(3);
  expect(shown).not.toContain('saved');
  expect(notes(peer.doc).toJSON()).toEqual({});

  await writes.allow();
  await status(editor).toBe('saved');
  expect(await stored(projectId)).toEqual({ a: 1, b: 2 });
  await expect.poll(() => notes(peer.doc).toJSON()).toEqual({ a: 1, b: 2 });
});

test('an edit lost with its socket is not taken for saved when a later one is acknowledged', async () => {
  const projectId = await projectOf(anna);
  const sockets: Cable[] = [];
  class Cable extends socketWith(anna.cookie) {
    constructor(url: string) {
      super(url);
      sockets.push(this);
    }
  }
  const editor = await server.open(anna, projectId, Cable);
  // Refuses the handshake, which carries the lost edit, and lets the queued update through.
  const writes = await refuseWrites(`position('lost'::bytea IN data) > 0`);
  sockets[0].send = () => undefined;
  notes(editor.doc).set('lost', 1);
  sockets[0].terminate();
  await status(editor).toBe('offline');
  notes(editor.doc).set('queued', 2);
  const shown = recordStatuses(editor);
  await writes.failed(1);
  await expect.poll(() => sockets.length).toBeGreaterThan(2);
  expect(shown).not.toContain('saved');
  expect(editor.getState().unsaved).toBe(true);

  await writes.allow();
  await status(editor).toBe('saved');
  expect(await stored(projectId)).toEqual({ lost: 1, queued: 2 });
});

test('a snapshot is taken while two people edit, and again when they leave', async () => {
  const projectId = await projectOf(anna, { editor: ben });
  const editors = await Promise.all([server.open(anna, projectId), server.open(ben, projectId)]);
  const expected: Record<string, number> = {};
  const edits = EDITS_PER_SNAPSHOT + EDITS_PER_CLOSING_SNAPSHOT + 10;
  for (let edit = 0; edit < edits; edit++) {
    notes(editors[edit % 2].doc).set(`edit ${edit}`, edit);
    expected[`edit ${edit}`] = edit;
  }
  for (const editor of editors) await status(editor).toBe('saved');
  const snapshotPosition = async () => (await db.draft.findUniqueOrThrow({ where: { projectId } })).position;
  await expect.poll(snapshotPosition).toBeGreaterThan(EDITS_PER_SNAPSHOT);
  expect(await stored(projectId)).toEqual(expected);

  for (const editor of editors) editor.destroy();
  await expect.poll(snapshotPosition).toBe(1 + edits);
  expect(notes((await server.open(ben, projectId)).doc).toJSON()).toEqual(expected);
  expect(await editorsBetween(db, projectId, 1, 1 + edits)).toEqual([anna.id, ben.id].sort());
});

test('appends that race each other get positions without gaps', async () => {
  const projectId = await projectOf(anna);
  const append = (index: number) => {
    const edit = (key: string) => ({
      authorId: anna.id,
      data: updateFrom(new Y.Doc(), (doc) => notes(doc).set(key, 1))!,
    });
    return appendEdits(db, projectId, [edit(`a${index}`), edit(`b${index}`)]);
  };
  const positions = await Promise.all([0, 1, 2, 3, 4, 5].map(append));
  expect(positions.sort((a, b) => a - b)).toEqual([3, 5, 7, 9, 11, 13]);
  expect(Object.keys(await stored(projectId))).toHaveLength(12);
});
