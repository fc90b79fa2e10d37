import * as Y from 'yjs';
import type { Vault } from './vault';

/** The share of a vault that one tab answers for: what it found for its project, and what it added. */
export class KeptEdits {
  /** For a page that can no longer ask the server. */
  projectName = '';
  /** What an earlier page left, if anything. */
  readonly found: { readonly generation: string; readonly updates: readonly Uint8Array[] } | undefined;
  private ids: string[] = [];
  private holdsDocument = false;

  constructor(
    private readonly vault: Pick<Vault, 'entries' | 'add' | 'remove'>,
    private readonly projectId: string,
  ) {
    const own = [...vault.entries()].filter(([, entry]) => entry.projectId === projectId);
    const first = own[0]?.[1];
    if (!first) return;
    // Entries from before and after a restored backup must not be merged. The others wait their turn.
    const alike = own.filter(([, entry]) => entry.generation === first.generation);
    this.projectName = first.projectName;
    this.ids = alike.map(([id]) => id);
    this.found = { generation: first.generation, updates: alike.map(([, entry]) => entry.update) };
  }

  setProjectName(name: string): void {
    this.projectName = name;
  }

  get isKeeping(): boolean {
    return this.holdsDocument;
  }

  /** Keeps the whole document, so that it can be downloaded without the server. */
  start(doc: Y.Doc, generation: string): void {
    if (this.holdsDocument) return;
    this.holdsDocument = true;
    const replaced = this.ids.splice(0);
    this.append(Y.encodeStateAsUpdate(doc), generation);
    void this.vault.remove(replaced);
  }

  append(update: Uint8Array, generation: string): void {
    const { projectId, projectName } = this;
    if (this.holdsDocument) this.ids.push(this.vault.add({ projectId, projectName, generation, update }));
  }

  async release(): Promise<void> {
    this.holdsDocument = false;
    if (this.ids.length > 0) await this.vault.remove(this.ids.splice(0));
  }
}
