import { once } from 'node:events';
import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import type { Application } from './application';
import { HEALTH_PATH } from './health';
import { pathOf, sendJson } from './http';
import { log } from './log';

const DRAIN_MS = 10_000;

export interface Door {
  readonly server: Server;
  admitTo(application: Application): void;
  /** Takes no new request, and gives those under way some time to finish. */
  drain(): Promise<void>;
}

/** An HTTP server whose visitors wait for the application. Only the health route answers before. */
export function openDoor(): Door {
  const waiting: Parameters<RequestListener>[] = [];
  const underWay = new Set<ServerResponse>();
  let application: Application | undefined;
  let isStopping = false;

  const handle: RequestListener = (request, response) => {
    if (isStopping) return sendJson(response.setHeader('connection', 'close'), 503, { status: 'stopping' });
    if (!application && request.url === HEALTH_PATH) return sendJson(response, 503, { status: 'starting' });
    if (!application) return void waiting.push([request, response]);
    const started = performance.now();
    if (!response.closed) underWay.add(response);
    response.on('close', () => {
      underWay.delete(response);
      // The address of a page may hold a token.
      const path = pathOf(request).startsWith('/api/') ? pathOf(request) : undefined;
      const ms = Math.round(performance.now() - started);
      log.debug({ method: request.method, path, status: response.statusCode, ms }, 'Request');
    });
    application.handleRequest(request, response);
  };
  const server = createServer(handle).on('upgrade', (request, socket, head) => {
    if (application && !isStopping) application.handleUpgrade(request, socket, head);
    else socket.destroy();
  });

  return {
    server,
    admitTo(ready) {
      application = ready;
      for (const [request, response] of waiting.splice(0)) handle(request, response);
    },
    async drain() {
      isStopping = true;
      const finished = Promise.allSettled([...underWay].map((response) => once(response, 'close')));
      await Promise.race([finished, delay(DRAIN_MS, undefined, { ref: false })]);
    },
  };
}
