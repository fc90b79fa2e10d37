import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';

/** Whatever answers the requests that are not for the API. */
export interface Pages {
  handleRequest(request: IncomingMessage, response: ServerResponse): Promise<void>;
  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
}

export async function startPages(root: string, dev: boolean, hostname: string, port: number): Promise<Pages> {
  const { default: next } = await import('next');
  // Next takes over every upgrade of the server it is given, so it gets one that never listens.
  const httpServer = createServer();
  const app = next({ dir: root, dev, hostname, port, httpServer });
  await app.prepare();
  return {
    handleRequest: app.getRequestHandler(),
    handleUpgrade(request, socket, head) {
      if (!dev || !httpServer.emit('upgrade', request, socket, head)) socket.destroy();
    },
  };
}
