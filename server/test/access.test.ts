import { fileRouter } from '@server/api/file-router';
import { appRouter } from '@server/api/router';
import { getUntypedClient } from '@trpc/client';
import { describe, expect, test } from 'vitest';
import { CALLERS, type CallerName, everyone, OUTSIDERS, type Rules } from './access/rules';
import { fetchFile, fileOutcome } from './helpers/files';
import { outcomeOf, projectOf, startServer } from './helpers/server';

const server = await startServer();
const admin = await server.person('Admin');
const [owner, editor, reviewer, viewer, stranger, colleague, newcomer] = await Promise.all(
  ['Owner', 'Editor', 'Reviewer', 'Viewer', 'Stranger', 'Colleague', 'Newcomer'].map(server.person),
);
const people = { owner, editor, reviewer, viewer, stranger, admin, colleague, newcomer };
const callers = { owner, editor, reviewer, viewer, stranger, admin, signedOut: server.signedOut };
const newProject = () => projectOf(owner, { owner: colleague, editor, reviewer, viewer });

const stated = Object.values(
  import.meta.glob<Rules>('./access/*.rules.ts', { eager: true, import: 'default' }),
);

type Type = 'query' | 'mutation';

function callRoute(caller: CallerName, route: string, type: Type, input: object) {
  return outcomeOf(getUntypedClient(callers[caller].api)[type](route, input));
}

function callFile(caller: CallerName, route: string, type: Type, { body = '', ...input }: { body?: string }) {
  return fileOutcome(
    fetchFile(server.origin, callers[caller], route, input, type === 'query' ? undefined : body),
  );
}

describe.each([
  ['routes', appRouter, callRoute],
  ['files', fileRouter, callFile],
] as const)('%s', (kind, router, call) => {
  const procedures = router._def.procedures as unknown as Record<string, { _def: { type: Type } }>;
  const rules = stated.flatMap((file) => Object.entries(file[kind] ?? {}));

  test('each has one stated rule', () => {
    expect(rules.map(([route]) => route).sort()).toEqual(Object.keys(procedures).sort());
  });

  test.each(rules)('%s admits whom its rule names', async (route, [expected, input]) => {
    const { type } = procedures[route]._def;
    const outcomes: Record<string, string> = {};
    let projectId: string | undefined;
    // Those with the fewest rights first: a refusal changes nothing, so the next caller can use its project.
    for (const caller of CALLERS.toReversed()) {
      projectId ??= await newProject();
      const given = typeof input === 'function' ? await input({ server, people, projectId, caller }) : input;
      outcomes[caller] = await call(caller, route, type, { projectId, ...given });
      const isSpent = typeof input === 'function' && type === 'mutation' && outcomes[caller] === 'ok';
      if (isSpent) projectId = undefined;
    }
    expect(outcomes).toEqual(expected);
  });
});

describe('the socket', () => {
  async function admissions(projectId: string) {
    const outcomes: Record<string, string> = {};
    for (const [name, caller] of Object.entries(callers)) {
      const client = server.raw(caller, projectId);
      outcomes[name] = await client.outcome;
      expect(client.doc.share.size > 0, `${name} got the design`).toBe(!(name in OUTSIDERS));
    }
    return outcomes;
  }

  test('lets editors write, other members read, and nobody else in', async () => {
    const expected = { ...everyone('readonly'), ...OUTSIDERS, owner: 'read-write', editor: 'read-write' };
    expect(await admissions(await newProject())).toEqual(expected);
  });

  test('lets nobody write to an archived project', async () => {
    const projectId = await newProject();
    await owner.api.projects.setArchived.mutate({ projectId, archived: true });
    expect(await admissions(projectId)).toEqual({ ...everyone('readonly'), ...OUTSIDERS });
  });
});
