import type { WebSocket } from 'ws';
import type { Session } from '../accounts/sessions';

/** The WebSocket close code "service restart". A client then reconnects and syncs afresh. */
const RECONNECT = 1012;

/** One socket. */
export interface Peer {
  readonly socket: WebSocket;
  readonly projectIds: Set<string>;
  findSession(): Promise<Session | undefined>;
  session?: Session;
  /** Messages that are already queued must not be stored either. */
  dismissed?: boolean;
}

export interface PeerFilter {
  readonly projectId?: string;
  readonly userId?: string;
  readonly sessionId?: string;
}

/** What Hocuspocus passes to the hooks of one connection. */
export interface PeerContext {
  readonly peer: Peer;
  readonly user: Session['user'];
}

export function dismiss(peer: Peer): void {
  peer.dismissed = true;
  peer.socket.close(RECONNECT);
}

/** A peer whose session is still being read may be anyone, so it matches too. */
export function matches(
  { projectIds, session }: Peer,
  { projectId, userId, sessionId }: PeerFilter,
): boolean {
  if (projectId !== undefined && !projectIds.has(projectId)) return false;
  if (!session) return true;
  return (userId ?? session.user.id) === session.user.id && (sessionId ?? session.id) === session.id;
}
