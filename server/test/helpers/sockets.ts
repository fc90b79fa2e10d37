import { ProjectConnection } from '@app/_project/connection';
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { WebSocket } from 'ws';
import * as Y from 'yjs';

export function socketUrl(origin: string) {
  return `${origin.replace('http', 'ws')}/api/collab`;
}

/** A WebSocket that sends a cookie, as a browser's does. */
export function socketWith(cookie: string) {
  return class extends WebSocket {
    constructor(url: string) {
      super(url, { headers: { cookie } });
      // Closing a socket that is still connecting emits an error, which a browser would swallow.
      this.on('error', () => undefined);
    }
  };
}

/** The connection that the app uses. */
export function appConnection(
  origin: string,
  cookie: string,
  projectId: string,
  WebSocketPolyfill: unknown = socketWith(cookie),
) {
  return new ProjectConnection({ url: socketUrl(origin), projectId, WebSocketPolyfill });
}

/** A stock Hocuspocus client, which sends whatever is written into its document. */
export function rawClient(origin: string, cookie: string, projectId: string) {
  const doc = new Y.Doc();
  const notices: string[] = [];
  const socket = new HocuspocusProviderWebsocket({
    url: socketUrl(origin),
    WebSocketPolyfill: socketWith(cookie),
  });
  const provider = new HocuspocusProvider({ name: projectId, document: doc, websocketProvider: socket });
  provider.on('stateless', ({ payload }: { payload: string }) => notices.push(JSON.parse(payload).type));
  /** `read-write` or `readonly` once the document has arrived, or why it does not. */
  const outcome = new Promise<string>((resolve) => {
    provider.on('stateless', () => notices.at(-1) !== 'generation' && resolve(provider.authorizedScope!));
    provider.on('authenticationFailed', ({ reason }: { reason: string }) => resolve(reason));
  });
  provider.attach();
  const destroy = () => {
    provider.destroy();
    socket.destroy();
  };
  return { doc, provider, socket, notices, outcome, destroy };
}
