import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { nodeHTTPRequestHandler } from '@trpc/server/adapters/node-http';
import { AUTH_PATH, createAuth } from './accounts/auth';
import { appRouter } from './api/router';
import { createCollaboration } from './collab/collaboration';
import type { Database } from './database/client';
import { isFromOurPage, pathOf, sendJson } from './http';
import { MAX_CALLS_PER_REQUEST, MAX_MESSAGE_BYTES } from './limits';
import type { Pages } from './pages';

export const HEALTH_PATH = '/api/health';
const TRPC_PATH = '/api/trpc/';
const COLLAB_PATH = '/api/collab';
const SECURITY_HEADERS = new Map([
  ['x-content-type-options', 'nosniff'],
  ['x-frame-options', 'DENY'],
  ['referrer-policy', 'same-origin'],
]);

export interface ApplicationParts {
  readonly db: Database;
  readonly root: string;
  readonly origin: string;
  readonly sessionSecret: string;
  readonly pages: Pages;
}

export interface Application {
  handleRequest(request: IncomingMessage, response: ServerResponse): void;
  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  close(): Promise<void>;
}

/** Everything that answers on the server's one port. */
export function createApplication({ db, root, origin, sessionSecret, pages }: ApplicationParts): Application {
  const collaboration = createCollaboration(db);
  const auth = createAuth({
    db,
    origin,
    secret: sessionSecret,
    onSignOut: (sessionId) => collaboration.disconnect({ sessionId }),
  });

  async function reportHealth(response: ServerResponse): Promise<void> {
    await db.$queryRaw`SELECT 1`.then(
      () => sendJson(response, 200, { status: 'ready' }),
      () => sendJson(response, 503, { status: 'database-unavailable' }),
    );
  }

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = pathOf(request);
    response.setHeaders(SECURITY_HEADERS);
    if (!path.startsWith('/api/')) return pages.handleRequest(request, response);

    response.setHeader('cache-control', 'no-store');
    if (!isFromOurPage(request, origin)) return sendJson(response, 403, { error: 'foreign-origin' });
    if (path === HEALTH_PATH) return reportHealth(response);
    if (path.startsWith(AUTH_PATH)) return auth.handleRequest(request, response);
    if (!path.startsWith(TRPC_PATH)) return sendJson(response, 404, { error: 'not-found' });
    return nodeHTTPRequestHandler({
      router: appRouter,
      req: request,
      res: response,
      path: path.slice(TRPC_PATH.length),
      maxBodySize: MAX_MESSAGE_BYTES,
      maxBatchSize: MAX_CALLS_PER_REQUEST,
      createContext: async () => ({ db, root, collaboration, user: (await auth.sessionOf(request))?.user }),
      onError({ error }) {
        if (error.code === 'INTERNAL_SERVER_ERROR') console.error(error.cause ?? error);
      },
    });
  }

  return {
    handleRequest(request, response) {
      route(request, response).catch((error: unknown) => {
        console.error(error);
        if (response.headersSent) response.destroy();
        else sendJson(response, 500, { error: 'unexpected' });
      });
    },
    handleUpgrade(request, socket, head) {
      socket.on('error', () => socket.destroy());
      if (pathOf(request) !== COLLAB_PATH) pages.handleUpgrade(request, socket, head);
      else if (!isFromOurPage(request, origin)) socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
      else collaboration.accept(request, socket, head, () => auth.sessionOf(request));
    },
    close: () => collaboration.close(),
  };
}
