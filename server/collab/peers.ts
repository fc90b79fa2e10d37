import type { WebSocket } from 'ws';
import type { Session } from '../accounts/sessions';
import type { Allowance } from './allowance';

/** The WebSocket close code "service restart". A client then reconnects and syncs afresh. */
const RECONNECT = 1012;

/** One socket, which serves one project. */
export interface Peer {
  readonly socket: WebSocket;
  findSession(): Promise<Session | undefined>;
  /** The project that its first message named. */
  projectId?: string;
  session?: Session;
  /** What it sent before its account was known, in messages. */
  queuedCost?: number;
  /** Set on admission. */
  canEdit?: boolean;
  allowance?: Allowance;
  /** The one presence that it may speak for. */
  clientId?: number;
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
  readonly generation: string;
}

export function dismiss(peer: Peer, code = RECONNECT): void {
  peer.dismissed = true;
  peer.socket.close(code);
}

/** A peer whose session is still being read may be anyone, so it matches too. */
export function matches(peer: Peer, { projectId, userId, sessionId }: PeerFilter): boolean {
  const { session } = peer;
  if (peer.projectId === undefined || (projectId ?? peer.projectId) !== peer.projectId) return false;
  if (!session) return true;
  return (userId ?? session.user.id) === session.user.id && (sessionId ?? session.id) === session.id;
}
