import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { Hocuspocus } from '@hocuspocus/server';
import { WebSocketServer } from 'ws';
import type { Database } from '../database/client';
import { MAX_MESSAGE_BYTES } from '../limits';
import { admission } from './admission';
import { durability } from './durability';
import { dismiss, matches, type Peer, type PeerContext, type PeerFilter } from './peers';
import type { Notice } from './protocol';
import { UpdateLog } from './update-log';

export interface Collaboration {
  accept(request: IncomingMessage, socket: Duplex, head: Buffer, findSession: Peer['findSession']): void;
  /** Closes the matching sockets. Their clients reconnect with whatever rights they have then. */
  disconnect(filter: PeerFilter): void;
  announce(projectId: string, notice: Notice): void;
  close(): Promise<void>;
}

/** Shared editing: a Yjs document per open project, named by the project's id. */
export function createCollaboration(db: Database): Collaboration {
  const log = new UpdateLog(db);
  const peers = new Set<Peer>();
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  const hocuspocus = new Hocuspocus<PeerContext>({
    extensions: [admission(db), durability(db, log, (projectId) => disconnect({ projectId }))],
  });

  function disconnect(filter: PeerFilter): void {
    for (const peer of peers) if (matches(peer, filter)) dismiss(peer);
  }

  function connect(peer: Peer): void {
    // The hooks read nothing from the request, and `user` is added on admission.
    const client = hocuspocus.handleConnection(peer.socket, new Request('http://localhost'), {
      peer,
    } as PeerContext);
    peers.add(peer);
    peer.socket.on('message', (data: Buffer) => {
      if (!peer.dismissed) client.handleMessage(data);
    });
    peer.socket.on('error', () => dismiss(peer));
    peer.socket.on('close', (code, reason) => {
      peers.delete(peer);
      client.handleClose({ code, reason: reason.toString() });
    });
  }

  return {
    accept(request, stream, head, findSession) {
      sockets.handleUpgrade(request, stream, head, (socket) =>
        connect({ socket, findSession, projectIds: new Set() }),
      );
    },
    disconnect,
    announce(projectId, notice) {
      hocuspocus.documents.get(projectId)?.broadcastStateless(JSON.stringify(notice));
    },
    async close() {
      const closed = new Promise((resolve) => sockets.close(resolve));
      for (const peer of peers) {
        dismiss(peer);
        peer.socket.terminate();
      }
      await closed;
      await log.idle();
    },
  };
}
