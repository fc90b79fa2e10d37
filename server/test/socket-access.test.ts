import { MessageType } from '@hocuspocus/server';
import { draftPosition, updateFrom } from '@server/collab/drafts';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { CALLERS, everyone, type Outcomes } from './access/rules';
import { projectOf, startServer } from './helpers/server';
import { AUTH, bytesOf, EMPTY_HANDSHAKE, openWire, type Part, presenceOf, SYNC } from './helpers/wire';

const server = await startServer();
const admin = await server.person('Admin');
const [owner, editor, reviewer, viewer, stranger] = await Promise.all(
  ['Owner', 'Editor', 'Reviewer', 'Viewer', 'Stranger'].map(server.person),
);
const callers = { owner, editor, reviewer, viewer, stranger, admin, signedOut: server.signedOut };

const anEdit = () => updateFrom(new Y.Doc(), (doc) => doc.getMap('notes').set(crypto.randomUUID(), 1))!;
const OUTSIDERS = {
  stranger: 'noSuchProject, closed 1012',
  admin: 'noSuchProject, closed 1012',
  signedOut: 'signedOut, closed 1012',
};
const members = (outcome: string): Outcomes => ({ ...everyone(outcome), ...OUTSIDERS });
const EDITS = {
  ...members('refused readOnly, open'),
  owner: 'stored, relayed, open',
  editor: 'stored, relayed, open',
};
const FORBIDDEN = everyone('closed 1008');

/** For each type of message: what is sent after its number, and all that comes of it for each caller. */
const RULES: Record<keyof typeof MessageType, Record<string, [() => Part[], Outcomes]>> = {
  Sync: {
    'asking for the document': [() => [SYNC.step1, new Uint8Array(1)], members('design, open')],
    'a handshake with an edit': [() => [SYNC.step2, anEdit()], EDITS],
    'an update': [() => [SYNC.update, anEdit()], EDITS],
    'of an unknown kind': [() => [3, anEdit()], FORBIDDEN],
  },
  Awareness: {
    'a cursor': [() => presenceOf(new Y.Doc().clientID, { at: 1 }).slice(1), members('present, open')],
  },
  Auth: { 'a second token': [() => [0, 'another'], members('open')] },
  QueryAwareness: { '': [() => [], members('open')] },
  Stateless: { 'posing as a notice': [() => ['{"type":"project-changed"}'], members('open')] },
  CLOSE: { '': [() => [], members('closed 1012')] },
  SyncReply: { 'with an edit': [() => [SYNC.update, anEdit()], FORBIDDEN] },
  BroadcastStateless: { '': [() => ['{"type":"project-changed"}'], FORBIDDEN] },
  SyncStatus: { '': [() => [1], FORBIDDEN] },
  Ping: { '': [() => [], FORBIDDEN] },
  Pong: { '': [() => [], FORBIDDEN] },
  Unknown: { '': [() => [], FORBIDDEN] },
};

test('every type of message has a rule', () => {
  const types = Object.keys(MessageType).filter((name) => Number.isNaN(Number(name)));
  expect(Object.keys(RULES).sort()).toEqual(types.sort());
});

const cases = Object.entries(RULES).flatMap(([type, rules]) =>
  Object.entries(rules).map(([what, [content, outcomes]]) => ({ type, what, content, outcomes })),
);

test.each(cases)('$type $what', async ({ type, content, outcomes }) => {
  const projectId = await projectOf(owner, { editor, reviewer, viewer });
  const witness = server.raw(owner, projectId);
  await witness.outcome;
  const number = type === 'Unknown' ? 99 : MessageType[type];
  const seen = async () => ({
    stored: await draftPosition(server.db, projectId),
    relayed: witness.doc.getMap('notes').size,
    present: witness.provider.awareness!.getStates().size,
    announced: witness.notices.filter((notice) => notice === 'project-changed').length,
  });

  const found: Record<string, string> = {};
  for (const caller of CALLERS) {
    const before = await seen();
    const wire = await openWire(server.origin, callers[caller].cookie, projectId);
    wire.send(AUTH, EMPTY_HANDSHAKE, [number, ...content()]);
    const end = await (type === 'CLOSE' ? wire.closed : wire.settled());
    // Once this has arrived, so has whatever was relayed before it.
    const notices = witness.notices.length;
    server.collaboration.announce(projectId, { type: 'changed', topic: 'test' });
    await expect.poll(() => witness.notices.slice(notices)).toContain('changed');
    const effects = Object.entries(await seen()).flatMap(([name, count]) =>
      count > before[name] ? name : [],
    );
    found[caller] = [...wire.heard, ...effects, end].join(', ');
  }
  expect(found).toEqual(outcomes);
});

test('a socket serves only the project that it named first', async () => {
  const [own, other] = [await projectOf(stranger), await projectOf(owner)];
  const wire = await openWire(server.origin, stranger.cookie, own);
  wire.send(AUTH);
  expect(await wire.settled()).toBe('open');
  wire.socket.send(bytesOf(other, MessageType.Sync, SYNC.step1, new Uint8Array(1)));
  expect([await wire.closed, wire.heard]).toEqual(['closed 1008', []]);
});

test("a tab's edits are not taken in the name of whoever signs in next", async () => {
  const projectId = await projectOf(owner, { editor });
  const wire = await openWire(server.origin, editor.cookie, projectId);
  wire.send([MessageType.Auth, 0, `${owner.id}:`], [MessageType.Sync, SYNC.step2, anEdit()]);
  expect([await wire.settled(), wire.heard]).toEqual(['closed 1012', ['signedOut']]);
  expect(await draftPosition(server.db, projectId)).toBe(1);
});

test('a presence cannot be changed or removed by another account', async () => {
  const projectId = await projectOf(owner, { viewer });
  const [witness, tab] = await Promise.all([server.open(owner, projectId), server.open(owner, projectId)]);
  const stateOf = (clientId: number) => witness.awareness.getStates().get(clientId);
  tab.awareness.setLocalState({ at: 1 });
  await expect.poll(() => stateOf(tab.doc.clientID)?.at).toBe(1);
  const wire = await openWire(server.origin, viewer.cookie, projectId);
  const { clientID } = tab.doc;
  wire.send(AUTH, presenceOf(clientID, { at: 2 }, 99), presenceOf(clientID, null, 100));
  wire.send(presenceOf(1, { at: 3 }), presenceOf(2, { at: 4 }), presenceOf(1, { at: 5 }, 2));
  await expect.poll(() => stateOf(1)).toEqual({ at: 5, user: { id: viewer.id, name: 'Viewer' } });
  expect([stateOf(clientID)?.at, stateOf(2)]).toEqual([1, undefined]);
});
