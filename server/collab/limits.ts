const MIB = 1024 * 1024;

/** A draft as one Yjs update, with the marks that its past edits have left. */
export const MAX_DOCUMENT_BYTES = 32 * MIB;
/** Levels of nesting, in a draft or a presence. */
export const MAX_NESTING = 32;
export const MAX_PRESENCE_BYTES = MIB;
/** What may wait in the server for a client that does not read. */
export const MAX_BACKLOG_BYTES = 2 * MAX_DOCUMENT_BYTES;

/** The rest hold per account and instance. */
export const MAX_SOCKETS = 100;
export const MESSAGE_RATE = { perSecond: 300, burst: 5000 };
export const BYTE_RATE = { perSecond: 2 * MIB, burst: 64 * MIB };
/** In messages: both make the server go through the whole document. */
export const HANDSHAKE_COST = 15;
export const REFUSAL_COST = 1000;
