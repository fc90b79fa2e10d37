import { versionOf } from '@punchline/document';
import * as Y from 'yjs';
import { MAX_DOCUMENT_BYTES, MAX_NESTING } from './limits';
import type { UpdateFault } from './protocol';

export class RefusedUpdate extends Error {
  constructor(readonly fault: UpdateFault) {
    super(`The update is refused: ${fault}`);
  }
}

export function isNestedWithin(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return true;
  return levels > 0 && Object.values(value).every((inner) => isNestedWithin(inner, levels - 1));
}

/** Yjs recurses through nested content, so a deep one could overflow the stack of whoever meets it next. */
function isHarmless(item: Y.Item): boolean {
  if (item.content instanceof Y.ContentDoc) return false;
  let depth = 0;
  for (let at: Y.Item | null = item; at; at = (at.parent as Y.AbstractType<unknown>)._item) {
    if (++depth > MAX_NESTING) return false;
  }
  if (item.content instanceof Y.ContentType) return true;
  // An embed and a format keep their value in a field of their own.
  return isNestedWithin(item.content, MAX_NESTING);
}

function addedItems({ doc, beforeState, afterState }: Y.Transaction): Y.Item[] {
  return [...afterState].flatMap(([client, clock]) => {
    const from = beforeState.get(client) ?? 0;
    const structs = doc.store.clients.get(client) ?? [];
    const added = clock > from ? structs.slice(Y.findIndexSS(structs, from)) : [];
    return added.filter((struct) => struct instanceof Y.Item);
  });
}

/**
 * A copy of an open document on which updates are tried first. Yjs cannot take an update back, and one
 * that decodes can still fail halfway. After a refusal the copy is spoilt and must be thrown away.
 */
export class TrialCopy {
  private readonly doc = new Y.Doc();
  /** At least the size of the encoded document. */
  bytes: number;

  constructor(original: Y.Doc) {
    const state = Y.encodeStateAsUpdate(original);
    Y.applyUpdate(this.doc, state);
    this.doc.store.pendingStructs = this.doc.store.pendingDs = null;
    this.bytes = state.length;
  }

  /** Takes over an update that was stored elsewhere. */
  follow(update: Uint8Array): void {
    Y.applyUpdate(this.doc, update);
    this.bytes += update.length;
  }

  /** Returns what is new in the update, or undefined if nothing is. */
  try(update: Uint8Array): Uint8Array | undefined {
    const news = this.apply(update);
    this.bytes += news?.length ?? 0;
    if (this.bytes > MAX_DOCUMENT_BYTES) this.bytes = Y.encodeStateAsUpdate(this.doc).length;
    if (news && this.bytes > MAX_DOCUMENT_BYTES) throw new RefusedUpdate('tooLarge');
    return news;
  }

  private apply(update: Uint8Array): Uint8Array | undefined {
    const { doc } = this;
    const version = versionOf(doc);
    let news: Uint8Array | undefined;
    let harmless = true;
    const collect = (applied: Uint8Array): void => void (news = applied);
    doc.on('update', collect);
    doc.once('afterTransaction', (transaction) => (harmless = addedItems(transaction).every(isHarmless)));
    try {
      Y.applyUpdate(doc, update);
    } catch {
      harmless = false;
    }
    doc.off('update', collect);
    // A part that waits for missing edits would take effect later, under another's name.
    const waits = doc.store.pendingStructs !== null || doc.store.pendingDs !== null;
    if (!harmless || waits || versionOf(doc) !== version) throw new RefusedUpdate('malformed');
    return news;
  }
}
