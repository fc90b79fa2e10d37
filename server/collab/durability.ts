import type { beforeSyncPayload, Connection, Extension } from '@hocuspocus/server';
import { messageYjsSyncStep1, messageYjsSyncStep2 } from 'y-protocols/sync';
import * as Y from 'yjs';
import type { Database } from '../database/client';
import { loadDraft } from './drafts';
import { dismiss, type PeerContext } from './peers';
import type { Notice } from './protocol';
import type { UpdateLog } from './update-log';

function tell(connection: Connection, notice: Notice): void {
  connection.sendStateless(JSON.stringify(notice));
}

/**
 * Commits each update before Hocuspocus applies, relays or acknowledges it. An open document
 * therefore holds nothing that PostgreSQL lacks.
 */
export function durability(
  db: Database,
  log: UpdateLog,
  reopen: (projectId: string) => void,
): Extension<PeerContext> {
  /** The connections of which every edit so far is stored. */
  const inStep = new WeakSet<Connection>();

  async function store({ context, document, payload }: beforeSyncPayload<PeerContext>): Promise<void> {
    // Keeps the document open, or it could be reloaded without this update.
    document.addDirectConnection();
    try {
      await log.append(document.name, context.user.id, payload);
    } catch (error) {
      // The commit may have happened all the same, so the document is read again.
      reopen(document.name);
      throw error;
    } finally {
      document.removeDirectConnection();
    }
  }

  async function receive(message: beforeSyncPayload<PeerContext>): Promise<void> {
    const { connection, document, type, payload } = message;
    // Throws for a malformed update, before it can reach the log.
    Y.decodeUpdate(payload);
    const isHandshake = type === messageYjsSyncStep2;
    const isKnown = isHandshake && Y.snapshotContainsUpdate(Y.snapshot(document), payload);
    if (!isKnown && connection.readOnly) {
      inStep.delete(connection);
      return tell(connection, { type: 'refused' });
    }
    if (!isKnown) await store(message);
    if (isHandshake) {
      inStep.add(connection);
      tell(connection, { type: 'in-step' });
    }
  }

  return {
    async onLoadDocument({ document }) {
      await loadDraft(db, document.name, document).catch((error: unknown) => {
        reopen(document.name);
        throw error;
      });
    },

    async beforeSync(message) {
      const { peer } = message.context;
      try {
        if (peer.dismissed) throw { reason: 'dismissed' };
        if (message.type !== messageYjsSyncStep1) await receive(message);
      } catch (error) {
        // Hocuspocus would only close the document and leave the socket open, and the client waiting.
        dismiss(peer);
        throw error;
      }
    },

    async onStateless({ connection, payload }) {
      if (inStep.has(connection)) tell(connection, { type: 'stored', edits: Number(payload) });
    },

    async afterUnloadDocument({ documentName }) {
      log.compact(documentName);
    },
  };
}
