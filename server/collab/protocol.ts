/**
 * What the server tells a client beside the Yjs sync, as JSON in Hocuspocus's stateless messages.
 *
 * Hocuspocus's own count of unacknowledged changes restarts at each reconnection and can then reach
 * zero too early. So a client follows each edit with a probe: the number of edits it has made. The
 * server handles a connection's messages in order, and so answers when those edits are committed.
 */
export type Notice =
  /** The handshake is over, and the server holds all that the client brought to it. */
  | { readonly type: 'in-step' }
  | { readonly type: 'stored'; readonly edits: number }
  /** The client holds edits that it has no right to make. */
  | { readonly type: 'refused' }
  | { readonly type: 'project-changed' };

/** Why a client may not open a project. After any other failure it tries again. */
export type Denial = 'signedOut' | 'noSuchProject';
