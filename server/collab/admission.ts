import type { Extension } from '@hocuspocus/server';
import { Refusal } from '../refusal';
import type { Database } from '../database/client';
import { log } from '../log';
import { requireAccess } from '../members/access';
import { MAX_NESTING } from './limits';
import { dismiss, type Peer, type PeerContext } from './peers';
import type { Notice } from './protocol';
import type { Roster } from './roster';
import type { SignalListener } from './signals';
import { isNestedWithin } from './trial-copy';

class TurnedAway {
  constructor(readonly reason: string) {}
}

/** Lets members in, read-only unless they may edit, and shows them to others under their own name. */
export function admission(db: Database, roster: Roster, signals: SignalListener): Extension<PeerContext> {
  async function admit(peer: Peer, projectId: string, token: string): Promise<Omit<PeerContext, 'peer'>> {
    // From here on a change of rights finds this socket, so the rights read below cannot go stale.
    await signals.listening();
    peer.session = await peer.findSession();
    // A tab names the account and the generation that its document is from, once it knows them.
    const [ownerId, ownGeneration] = token.split(':');
    if (!peer.session || (ownerId && ownerId !== peer.session.user.id)) throw new Refusal('signedOut');
    const { user } = peer.session;
    if (!roster.grantAllowance(peer, user.id)) throw new TurnedAway('busy');
    const { can } = await requireAccess(db, user.id, projectId, 'read');
    const { generation } = await db.draft.findUniqueOrThrow({
      where: { projectId },
      select: { generation: true },
    });
    if (ownGeneration && ownGeneration !== generation) throw new TurnedAway('restored');
    peer.canEdit = can.edit;
    return { user, generation };
  }

  return {
    async onAuthenticate({ context: { peer }, documentName: projectId, token, connectionConfig }) {
      try {
        const admitted = await admit(peer, projectId, token);
        connectionConfig.readOnly = !peer.canEdit;
        return admitted;
      } catch (err) {
        // Hocuspocus sends the reason first.
        setImmediate(dismiss, peer);
        if (err instanceof Refusal || err instanceof TurnedAway) throw new TurnedAway(err.reason);
        log.error({ err, projectId }, 'Cannot admit a socket');
        throw new TurnedAway('unavailable');
      }
    },

    async connected({ connection, context }) {
      const notice: Notice = { type: 'generation', generation: context.generation };
      connection.sendStateless(JSON.stringify(notice));
    },

    /** Hocuspocus closes only the document after a fault, which would leave the client waiting. */
    async onDisconnect({ context }) {
      dismiss(context.peer);
    },

    async beforeHandleAwareness({ context, awareness, states, removedClients }) {
      if (!context) return;
      const { peer, user } = context;
      for (const clientId of [...states.keys(), ...removedClients]) {
        const holder: unknown = awareness.getStates().get(clientId)?.user?.id ?? user.id;
        const state = states.get(clientId);
        if (state && holder === user.id) peer.clientId ??= clientId;
        if (
          peer.dismissed ||
          holder !== user.id ||
          clientId !== peer.clientId ||
          !isNestedWithin(state, MAX_NESTING)
        ) {
          states.delete(clientId);
          removedClients.delete(clientId);
        } else if (state) {
          states.set(clientId, { ...state, user: { id: user.id, name: user.name } });
        }
      }
    },
  };
}
