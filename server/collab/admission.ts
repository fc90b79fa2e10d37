import type { Extension } from '@hocuspocus/server';
import { Refusal } from '../api/refusal';
import type { Database } from '../database/client';
import { requireAccess } from '../members/access';
import { dismiss, type PeerContext } from './peers';

/** Lets members in, read-only unless they may edit, and shows them to others under their own name. */
export function admission(db: Database): Extension<PeerContext> {
  return {
    async onAuthenticate({ context: { peer }, documentName: projectId, connectionConfig }) {
      // Noted before the role is read, so that a change of role in between finds this socket.
      peer.projectIds.add(projectId);
      try {
        peer.session = await peer.findSession();
        if (!peer.session) throw new Refusal('signedOut');
        const { user } = peer.session;
        connectionConfig.readOnly = !(await requireAccess(db, user.id, projectId, 'read')).can.edit;
        return { user };
      } catch (error) {
        // Hocuspocus sends the reason first. It logs whatever has a message, and a refusal is no fault.
        setImmediate(dismiss, peer);
        throw error instanceof Refusal ? { reason: error.reason } : error;
      }
    },

    async beforeHandleAwareness({ context, awareness, states, removedClients }) {
      if (!context) return;
      const { id, name } = context.user;
      for (const clientId of [...states.keys(), ...removedClients]) {
        const holder: unknown = awareness.getStates().get(clientId)?.user?.id;
        const state = states.get(clientId);
        if (holder !== undefined && holder !== id) {
          states.delete(clientId);
          removedClients.delete(clientId);
        } else if (state) {
          states.set(clientId, { ...state, user: { ...state.user, id, name } });
        }
      }
    },
  };
}
