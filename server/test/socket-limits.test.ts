import { MessageType } from '@hocuspocus/server';
import { readDesign, setField } from '@punchline/document';
import { draftPosition, loadDraft, updateFrom } from '@server/collab/drafts';
import { MAX_DOCUMENT_BYTES, MAX_PRESENCE_BYTES, MAX_SOCKETS, MESSAGE_RATE } from '@server/collab/limits';
import { RefusedUpdate, TrialCopy } from '@server/collab/trial-copy';
import { MAX_MESSAGE_BYTES } from '@server/limits';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { projectOf, startServer } from './helpers/server';
import { AUTH, bytesOf, EMPTY_HANDSHAKE, openWire, presenceOf, SYNC } from './helpers/wire';

const server = await startServer();
const anna = await server.person('Anna');
const notes = (doc: Y.Doc) => doc.getMap('notes');
const nested = (levels: number): unknown => (levels === 0 ? 1 : [nested(levels - 1)]);
let senders = 0;

/** An editor with an allowance of their own, and a colleague who has the project open. */
async function scene() {
  const sender = await server.person(`Sender ${++senders}`);
  const projectId = await projectOf(anna, { editor: sender });
  const colleague = await server.open(anna, projectId);
  const connect = async () => {
    const wire = await openWire(server.origin, sender.cookie, projectId);
    wire.send(AUTH, EMPTY_HANDSHAKE);
    return wire;
  };
  async function expectNoHarm() {
    expect(colleague.getState().status).toBe('saved');
    notes(colleague.doc).set('after', 1);
    await expect.poll(() => colleague.getState().status).toBe('saved');
    expect(await draftPosition(server.db, projectId)).toBe(2);
    expect(notes(await loadDraft(server.db, projectId)).toJSON()).toEqual({ after: 1 });
    expect(notes(colleague.doc).toJSON()).toEqual({ after: 1 });
  }
  return { sender, colleague, projectId, connect, expectNoHarm };
}

const MALFORMED: Record<string, (doc: Y.Doc) => Uint8Array> = {
  'cut short': (doc) => updateFrom(doc, () => notes(doc).set('a', 'some text'))!.slice(0, -4),
  // A sound entry, and then an item that claims to follow a later one of its own client.
  'decodable, but failing halfway': () =>
    bytesOf(1, 2, 7, 0, 0x28, 1, 'notes', 'a', 1, 120, 0x81, 7, 50, 1, 0),
  'deleting what does not exist yet': () => bytesOf(0, 1, 7, 1, 0, 5),
  'with a deeply nested value': (doc) => updateFrom(doc, () => notes(doc).set('a', nested(100)))!,
  'with deeply nested maps': (doc) =>
    updateFrom(doc, () => {
      for (let level = 0, map = notes(doc); level < 100; level++) map = map.set('a', new Y.Map());
    })!,
  'with a document inside': (doc) => updateFrom(doc, () => notes(doc).set('a', new Y.Doc()))!,
  "changing the format's version": (doc) => updateFrom(doc, () => doc.getMap('meta').set('version', 0))!,
};

test.each(Object.keys(MALFORMED))('an update %s is refused, and harms nobody', async (name) => {
  const { projectId, connect, expectNoHarm } = await scene();
  const update = MALFORMED[name](await loadDraft(server.db, projectId));
  for (const kind of [SYNC.update, SYNC.step2]) {
    const wire = await connect();
    wire.send([MessageType.Sync, kind, update]);
    expect([await wire.settled(), wire.heard]).toEqual(['closed 1012', ['refused malformed']]);
  }
  await expectNoHarm();
});

test('a draft cannot grow beyond its limit, and can still shrink', async () => {
  const projectId = await projectOf(anna);
  const part = 'x'.repeat(MAX_DOCUMENT_BYTES * 0.4);
  await server.collaboration.edit({ projectId, userId: anna.id }, (doc) => notes(doc).set('a', part + part));
  const more = server.collaboration.edit({ projectId, userId: anna.id }, (doc) => notes(doc).set('b', part));
  await expect(more).rejects.toMatchObject({ reason: 'draftTooLarge' });

  const [greedy, colleague] = [await server.open(anna, projectId), await server.open(anna, projectId)];
  notes(greedy.doc).set('b', part);
  await expect.poll(greedy.getState).toMatchObject({ status: 'refused', fault: 'tooLarge', unsaved: true });
  notes(colleague.doc).delete('a');
  await expect.poll(() => colleague.getState().status).toBe('saved');
  expect([notes(colleague.doc).size, await draftPosition(server.db, projectId)]).toEqual([0, 3]);
});

test('a presence that is too large is left out, and a flood closes its own socket only', async () => {
  const { connect, colleague, expectNoHarm } = await scene();
  const large = await connect();
  large.send(presenceOf(1, { text: 'x'.repeat(MAX_PRESENCE_BYTES) }));
  large.send(presenceOf(2, { text: 'x' }));
  await expect.poll(() => colleague.awareness.getStates().has(2)).toBe(true);
  expect(colleague.awareness.getStates().has(1)).toBe(false);
  const flood = await connect();
  await flood.settled();
  for (let count = 0; count < 3 * MESSAGE_RATE.burst; count++) flood.send([MessageType.QueryAwareness]);
  expect(await flood.settled()).toBe('closed 1013');
  await expectNoHarm();
});

test('an edit that no message can hold shows as not saved', async () => {
  const { sender, projectId, expectNoHarm } = await scene();
  const tab = await server.open(sender, projectId);
  notes(tab.doc).set('a', 'x'.repeat(MAX_MESSAGE_BYTES));
  await expect.poll(tab.getState).toMatchObject({ status: 'refused', fault: 'tooLarge' });
  await expectNoHarm();
});

test('an account has a limited number of sockets', async () => {
  const { connect, expectNoHarm } = await scene();
  const wires = await Promise.all(Array.from({ length: MAX_SOCKETS + 1 }, connect));
  const ends = await Promise.all(wires.map((wire) => wire.settled()));
  expect(ends.filter((end) => end === 'open')).toHaveLength(MAX_SOCKETS);
  expect(wires.flatMap(({ heard }) => heard)).toEqual(['busy']);
  await expectNoHarm();
});

test('whatever is let through of a garbled update, everyone can apply and read alike', async () => {
  const base = Y.encodeStateAsUpdate(await loadDraft(server.db, await projectOf(anna)));
  const copy = () => {
    const doc = new Y.Doc();
    Y.applyUpdate(doc, base);
    return doc;
  };
  const author = copy();
  const support = readDesign(author).slabs[0].supports[0].ref;
  const sound = updateFrom(author, () =>
    setField(
      author,
      support,
      ['loads'],
      [
        { name: 'A', V: 1 },
        { name: 'B', V: 2 },
      ],
    ),
  )!;
  const outcomes = new Set<string>();
  const garbling = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.property(garbling, (changes) => {
    const update = sound.slice();
    for (const [at, byte] of changes) update[at] = byte;
    let news: Uint8Array | undefined;
    try {
      news = new TrialCopy(copy()).try(update);
    } catch (error) {
      expect(error).toBeInstanceOf(RefusedUpdate);
      return void outcomes.add('refused');
    }
    outcomes.add('taken');
    const [peer, latecomer] = [copy(), new Y.Doc()];
    if (news) Y.applyUpdate(peer, news);
    Y.applyUpdate(latecomer, Y.encodeStateAsUpdate(peer));
    expect([peer.store.pendingStructs, peer.store.pendingDs]).toEqual([null, null]);
    expect(readDesign(latecomer).file).toEqual(readDesign(peer).file);
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
  expect(outcomes).toEqual(new Set(['refused', 'taken']));
});
