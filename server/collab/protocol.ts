/**
 * What the server tells a client beside the Yjs sync, as JSON in Hocuspocus's stateless messages.
 *
 * Hocuspocus's own count of unacknowledged changes restarts at each reconnection and can then reach
 * zero too early. So a client follows each edit with a probe: the number of edits it has made. The
 * server handles a connection's messages in order, and so answers when those edits are committed.
 */
export type Notice =
  /** Sent on admission. From then on the client's token is `account id:generation`. */
  | { readonly type: 'generation'; readonly generation: string }
  /** The handshake is over, and the server holds all that the client brought to it. */
  | { readonly type: 'in-step' }
  | { readonly type: 'stored'; readonly edits: number }
  /** The client holds edits that the server does not take. */
  | { readonly type: 'refused'; readonly fault: UpdateFault }
  | ProjectEvent;

export type ProjectEvent =
  | { readonly type: 'project-changed' }
  /** Something beside the draft, such as `comments`, should be fetched again. */
  | { readonly type: 'changed'; readonly topic: string };

export type UpdateFault = 'readOnly' | 'malformed' | 'tooLarge';

/**
 * Why a client may not open a project. After any other failure it tries again. With `restored`, its
 * document dates from before a backup was restored, and would bring later edits back under one name.
 */
export type Denial = 'signedOut' | 'noSuchProject' | 'restored';
