import { appRouter } from '@server/api/router';
import { getUntypedClient } from '@trpc/client';
import { describe, expect, test } from 'vitest';
import { outcomeOf, projectOf, startServer } from './helpers/server';

const server = await startServer();
const admin = await server.person('Admin');
const [owner, editor, reviewer, viewer, stranger, colleague, newcomer] = await Promise.all(
  ['Owner', 'Editor', 'Reviewer', 'Viewer', 'Stranger', 'Colleague', 'Newcomer'].map(server.person),
);
const callers = { owner, editor, reviewer, viewer, stranger, admin, signedOut: server.signedOut };

const outsiders = { stranger: 'noSuchProject', admin: 'noSuchProject', signedOut: 'signedOut' };
const everyone = (outcome: string) => Object.fromEntries(Object.keys(callers).map((name) => [name, outcome]));
const ACCOUNTS = { ...everyone('ok'), signedOut: 'signedOut' };
const ADMIN = { ...everyone('notAllowed'), admin: 'ok', signedOut: 'signedOut' };
const MEMBERS = { ...everyone('ok'), ...outsiders };
const EDITORS = { ...MEMBERS, reviewer: 'notAllowed', viewer: 'notAllowed' };
const OWNERS = { ...EDITORS, editor: 'notAllowed' };

const account = { name: 'N', email: 'n@example.com', password: 'long enough password' };
const emptyDesign = JSON.stringify({ format: 'punchline/1', name: 'Empty', slabs: [] });

/** For each route, what each caller gets, and its input beside `projectId`. */
const RULES: Record<string, [Record<string, string>, object?]> = {
  'accounts.status': [everyone('ok')],
  'accounts.createFirst': [everyone('alreadySetUp'), account],
  'invitations.describe': [everyone('invitationInvalid'), { token: 'guess' }],
  'invitations.register': [everyone('invitationInvalid'), { token: 'guess', account }],
  'invitations.accept': [{ ...everyone('invitationInvalid'), signedOut: 'signedOut' }, { token: 'guess' }],
  'invitations.toProject.create': [OWNERS, { role: 'editor' }],
  'invitations.toProject.list': [OWNERS],
  'invitations.toProject.revoke': [OWNERS, { id: 'any' }],
  'invitations.toServer.create': [ADMIN],
  'invitations.toServer.list': [ADMIN],
  'invitations.toServer.revoke': [ADMIN, { id: 'any' }],
  'members.list': [MEMBERS],
  'members.add': [OWNERS, { email: newcomer.email, role: 'viewer' }],
  'members.setRole': [OWNERS, { userId: colleague.id, role: 'viewer' }],
  'members.remove': [OWNERS, { userId: colleague.id }],
  'members.leave': [MEMBERS],
  'projects.list': [ACCOUNTS],
  'projects.examples': [ACCOUNTS],
  'projects.create': [ACCOUNTS, { name: 'New' }],
  'projects.createFromExample': [ACCOUNTS, { example: 'hilti-footing' }],
  'projects.import': [ACCOUNTS, { text: emptyDesign }],
  'projects.get': [MEMBERS],
  'projects.export': [MEMBERS],
  'projects.check': [MEMBERS],
  'projects.duplicate': [MEMBERS, { name: 'Copy' }],
  'projects.rename': [EDITORS, { name: 'Renamed' }],
  'projects.setArchived': [OWNERS, { archived: false }],
};

const routes = appRouter._def.procedures as unknown as Record<
  string,
  { _def: { type: 'query' | 'mutation' } }
>;
const newProject = () => projectOf(owner, { owner: colleague, editor, reviewer, viewer });

test('every route has a stated rule', () => {
  expect(Object.keys(routes).sort()).toEqual(Object.keys(RULES).sort());
});

test.each(Object.keys(RULES))('%s admits whom its rule names', async (route) => {
  const [expected, input] = RULES[route];
  const projectId = await newProject();
  const outcomes: Record<string, string> = {};
  for (const [name, { api }] of Object.entries(callers)) {
    outcomes[name] = await outcomeOf(
      getUntypedClient(api)[routes[route]._def.type](route, { projectId, ...input }),
    );
  }
  expect(outcomes).toEqual(expected);
});

describe('the socket', () => {
  async function admissions(projectId: string) {
    const outcomes: Record<string, string> = {};
    for (const [name, caller] of Object.entries(callers)) {
      const client = server.raw(caller, projectId);
      outcomes[name] = await client.outcome;
      expect(client.doc.share.size > 0, `${name} got the design`).toBe(!(name in outsiders));
    }
    return outcomes;
  }

  test('lets editors write, other members read, and nobody else in', async () => {
    const expected = { ...everyone('readonly'), ...outsiders, owner: 'read-write', editor: 'read-write' };
    expect(await admissions(await newProject())).toEqual(expected);
  });

  test('lets nobody write to an archived project', async () => {
    const projectId = await newProject();
    await owner.api.projects.setArchived.mutate({ projectId, archived: true });
    expect(await admissions(projectId)).toEqual({ ...everyone('readonly'), ...outsiders });
  });
});
