import { createServer } from 'node:http';
import path from 'node:path';
import { type ApplicationParts, createApplication } from '@server/application';
import { startBackground, stopBackground } from '@server/background';
import { connectDatabase } from '@server/database/client';
import { migrate } from '@server/database/migrate';
import { createScratchDatabase } from '@server/database/scratch';
import { listen } from '@server/listen';
import { startRechecks } from '@server/review/recheck';
import { afterAll, expect, inject, onTestFinished } from 'vitest';
import { apiClient, peopleOf, type Person } from './people';
import { appConnection, rawClient } from './sockets';

export const root = path.resolve(import.meta.dirname, '../../..');

/** With `databaseUrl`, a further instance on another's database. */
type ServerOptions = Partial<ApplicationParts> & { smtpUrl?: string; databaseUrl?: string };

/** The real application on a port and a database of its own. Only the pages are left out. */
export async function startServer(
  onEnd: (stop: () => Promise<void>) => void = afterAll,
  { smtpUrl, databaseUrl: shared, ...parts }: ServerOptions = {},
) {
  const databaseUrl = shared ?? (await createScratchDatabase(inject('postgresUrl')));
  await migrate(databaseUrl, root);
  const db = connectDatabase(databaseUrl);
  const smtp = smtpUrl ? { url: smtpUrl, from: 'punchline@example.com' } : undefined;
  const background = await startBackground({ db, databaseUrl, root, smtp, firstRetrySeconds: 0 });
  const http = createServer();
  const origin = `http://127.0.0.1:${await listen(http, '127.0.0.1', 0)}`;
  const application = createApplication({
    db,
    root,
    origin,
    background,
    sessionSecret: crypto.randomUUID(),
    pages: {
      handleRequest: async (_, response) => void response.writeHead(404).end(),
      handleUpgrade: (_, socket) => socket.destroy(),
    },
    ...parts,
  });
  http.on('request', application.handleRequest).on('upgrade', application.handleUpgrade);
  onEnd(async () => {
    await application.close();
    http.close().closeAllConnections();
    await stopBackground(background);
    await db.$disconnect();
  });
  await startRechecks({ ...background, db, origin });

  const untilTestEnds = <Client extends { destroy(): void }>(client: Client) => {
    onTestFinished(() => client.destroy());
    return client;
  };
  return {
    ...background,
    origin,
    db,
    databaseUrl,
    collaboration: application.collaboration,
    person: peopleOf(origin),
    signedOut: { cookie: '', api: apiClient(origin) },
    raw: ({ cookie }: { cookie: string }, projectId: string) =>
      untilTestEnds(rawClient(origin, cookie, projectId)),
    /** Resolves once the app's connection has the document. */
    async open({ cookie }: Person, projectId: string, socket?: unknown) {
      const connection = untilTestEnds(appConnection(origin, cookie, projectId, socket));
      await expect.poll(() => connection.getState().status).toMatch(/saved|readOnly/);
      return connection;
    },
  };
}

type Role = 'owner' | 'editor' | 'reviewer' | 'viewer';

/** A project with the slab example. */
export async function projectOf(owner: Person, members: Partial<Record<Role, Person>> = {}) {
  const { id: projectId } = await owner.api.projects.createFromExample.mutate({ example: 'hilti-slab' });
  for (const [role, { email }] of Object.entries(members)) {
    await owner.api.members.add.mutate({ projectId, email, role: role as Role });
  }
  return projectId;
}

/** `ok`, or why the server refused the call. */
export function outcomeOf(call: Promise<unknown>): Promise<string> {
  return call.then(
    () => 'ok',
    (error) => error.data?.reason ?? error.data?.code ?? String(error),
  );
}
