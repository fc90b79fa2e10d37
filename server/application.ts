import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { AUTH_PATH, createAuth } from './accounts/auth';
import { setupTokenOf } from './accounts/first-account';
import type { AccessSettings } from './accounts/settings';
import { handleApiRequest } from './api/handler';
import type { Background } from './background';
import type { Context, Services } from './caller';
import { type Collaboration, createCollaboration } from './collab/collaboration';
import type { Database } from './database/client';
import { setSecurityHeaders } from './gate/headers';
import { isForOurHost, isFromOurPage } from './gate/origins';
import { visitorReader } from './gate/visitor';
import { HEALTH_PATH, reportHealth } from './health';
import { pathOf, sendJson } from './http';
import { log } from './log';
import type { Pages } from './pages';

const COLLAB_PATH = '/api/collab';
/** Tells the pages' layout which language to render. */
const LOCALE_HEADER = 'x-punchline-locale';
const UNKNOWN_HOST =
  'Punchline does not answer to this host name. Set PUNCHLINE_URL to the address that browsers use.';

export interface ApplicationParts {
  readonly db: Database;
  readonly root: string;
  readonly origin: string;
  readonly sessionSecret: string;
  readonly pages: Pages;
  readonly access?: AccessSettings;
  /** The server listens beyond loopback, or stands behind a proxy. */
  readonly isExposed?: boolean;
  readonly background: Background;
  readonly redisUrl?: string;
}

export interface Application {
  handleRequest(request: IncomingMessage, response: ServerResponse): void;
  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  readonly collaboration: Collaboration;
  close(): Promise<void>;
}

/** Everything that answers on the server's one port. */
export function createApplication(parts: ApplicationParts): Application {
  const {
    db,
    root,
    origin,
    sessionSecret,
    pages,
    access = { trustedProxies: [] },
    isExposed = false,
  } = parts;
  const collaboration = createCollaboration(db, parts.redisUrl);
  const services: Services = { ...parts.background, db, root, origin, collaboration };
  const admission = { ...access, isExposed, setupToken: setupTokenOf(sessionSecret) };
  const visitorOf = visitorReader(access.trustedProxies);
  const auth = createAuth({
    db,
    origin,
    secret: sessionSecret,
    sso: access.sso,
    onSignOut: (sessionId) => collaboration.disconnect({ sessionId }),
  });

  async function contextOf(request: IncomingMessage): Promise<Context> {
    const visitor = visitorOf(request);
    const session = await auth.sessionOf(request);
    return { ...services, admission, visitor, user: session?.user, sessionId: session?.id };
  }

  async function showPage(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // A page must load without the database, to say what is wrong.
    const isAsset = pathOf(request).startsWith('/_next/');
    const session = isAsset ? undefined : await auth.sessionOf(request).catch(() => undefined);
    request.headers[LOCALE_HEADER] = session?.user.locale ?? visitorOf(request).locale;
    return pages.handleRequest(request, response);
  }

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = pathOf(request);
    setSecurityHeaders(request, response, origin);
    if (!isForOurHost(request, origin)) return sendJson(response, 421, { error: UNKNOWN_HOST });
    if (!path.startsWith('/api/')) return showPage(request, response);

    response.setHeader('cache-control', 'no-store');
    if (!isFromOurPage(request, origin)) return sendJson(response, 403, { error: 'foreign-origin' });
    if (path === HEALTH_PATH) return reportHealth(services, response);
    if (path.startsWith(AUTH_PATH)) return auth.handleRequest(request, response, visitorOf(request));
    return handleApiRequest(request, response, contextOf);
  }

  return {
    handleRequest(request, response) {
      route(request, response).catch((error: unknown) => {
        log.error({ err: error }, 'Cannot answer a request');
        if (response.headersSent) response.destroy();
        else sendJson(response, 500, { error: 'unexpected' });
      });
    },
    handleUpgrade(request, socket, head) {
      socket.on('error', () => socket.destroy());
      if (!isForOurHost(request, origin)) socket.end('HTTP/1.1 421 Misdirected Request\r\n\r\n');
      else if (pathOf(request) !== COLLAB_PATH) pages.handleUpgrade(request, socket, head);
      else if (!isFromOurPage(request, origin)) socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
      else collaboration.accept(request, socket, head, () => auth.sessionOf(request));
    },
    collaboration,
    close: () => collaboration.close(),
  };
}
