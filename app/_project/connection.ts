import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import type { Denial, Notice } from '@server/collab/protocol';
import { Awareness } from 'y-protocols/awareness';
import * as Y from 'yjs';

/** A server that confirms nothing for this long counts as out of reach, though the socket looks open. */
const PATIENCE_MS = 8000;
const RETRY = { delay: 500, minDelay: 500, maxDelay: 5000 };

export type SaveStatus = 'connecting' | 'saved' | 'saving' | 'offline' | 'readOnly' | 'refused';

export interface ConnectionState {
  readonly status: SaveStatus;
  /** The document has arrived. It stays true through any later loss of connection. */
  readonly loaded: boolean;
  readonly readOnly: boolean;
  /** This tab holds edits that PostgreSQL has not confirmed. */
  readonly unsaved: boolean;
  readonly denial: Denial | undefined;
}

export interface ConnectionOptions {
  readonly url: string;
  readonly projectId: string;
  /** The project's name, or this user's rights, may have changed. */
  onProjectChanged?(): void;
  /** Without a topic, anything may have changed while the socket was closed. */
  onEvent?(topic?: string): void;
  readonly WebSocketPolyfill?: unknown;
}

/** One project's document, kept in step with the server. `Notice` describes how saving is confirmed. */
export class ProjectConnection {
  readonly doc = new Y.Doc();
  readonly awareness = new Awareness(this.doc);
  private readonly socket: HocuspocusProviderWebsocket;
  private readonly provider: HocuspocusProvider;
  private readonly listeners = new Set<() => void>();
  private link: 'connecting' | 'in-step' | 'refused' | 'lost' = 'connecting';
  private editsMade = 0;
  private editsStored = 0;
  private patience: ReturnType<typeof setTimeout> | undefined;
  private overdue = false;
  private state: ConnectionState = {
    status: 'connecting',
    loaded: false,
    readOnly: true,
    unsaved: false,
    denial: undefined,
  };

  constructor(private readonly options: ConnectionOptions) {
    const { url, projectId, WebSocketPolyfill } = options;
    this.socket = new HocuspocusProviderWebsocket({ url, WebSocketPolyfill, ...RETRY });
    this.provider = new HocuspocusProvider({
      name: projectId,
      document: this.doc,
      awareness: this.awareness,
      websocketProvider: this.socket,
      onAuthenticated: ({ scope }) => this.admitted(scope === 'readonly'),
      onAuthenticationFailed: ({ reason }) => this.turnedAway(reason),
      onSynced: () => this.update({ loaded: true }),
      onStateless: ({ payload }) => this.notice(JSON.parse(payload) as Notice),
      onClose: () => this.setLink('lost'),
    });
    this.provider.attach();
    // Registered after the provider's own listener, so that the probe follows the update.
    this.doc.on('update', (_update, origin) => {
      if (origin === this.provider) return;
      this.editsMade += 1;
      this.probe();
    });
  }

  readonly getState = (): ConnectionState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Finds out whether the server still answers, or admits this user again. */
  readonly recheck = (): void => {
    if (this.state.denial) void this.socket.connect();
    else this.probe();
  };

  destroy(): void {
    this.provider.destroy();
    this.socket.destroy();
    this.doc.destroy();
    clearTimeout(this.patience);
  }

  private admitted(readOnly: boolean): void {
    if (this.state.loaded) this.options.onProjectChanged?.();
    this.update({ readOnly, denial: undefined });
  }

  private turnedAway(reason: string): void {
    if (reason !== 'signedOut' && reason !== 'noSuchProject') return;
    this.socket.disconnect();
    this.update({ readOnly: true, denial: reason });
  }

  private notice(notice: Notice): void {
    switch (notice.type) {
      case 'in-step':
        // The others dropped this cursor with the old socket, and take only a newer one.
        this.awareness.setLocalState(this.awareness.getLocalState());
        this.setLink('in-step');
        return this.probe();
      case 'stored':
        this.editsStored = notice.edits;
        this.stopWaiting();
        if (this.editsStored < this.editsMade) this.startWaiting();
        return this.update();
      case 'refused':
        return this.setLink('refused');
      case 'project-changed':
        return this.options.onProjectChanged?.();
      case 'changed':
        return this.options.onEvent?.(notice.topic);
      case 'generation':
        return this.options.onEvent?.();
    }
  }

  private probe(): void {
    if (this.link === 'in-step') {
      this.provider.sendStateless(String(this.editsMade));
      this.startWaiting();
    }
    this.update();
  }

  private startWaiting(): void {
    this.patience ??= setTimeout(() => {
      this.overdue = true;
      this.update();
    }, PATIENCE_MS);
  }

  private stopWaiting(): void {
    clearTimeout(this.patience);
    this.patience = undefined;
    this.overdue = false;
  }

  private setLink(link: ProjectConnection['link']): void {
    this.link = link;
    this.stopWaiting();
    this.update();
  }

  private update(change?: Partial<ConnectionState>): void {
    const facts = { ...this.state, ...change, unsaved: this.editsStored < this.editsMade };
    const next = { ...facts, status: this.statusOf(facts) };
    const names = Object.keys(next) as (keyof ConnectionState)[];
    if (names.every((name) => next[name] === this.state[name])) return;
    this.state = next;
    for (const listener of this.listeners) listener();
  }

  private statusOf({ denial, readOnly, unsaved }: ConnectionState): SaveStatus {
    if (this.link === 'refused' || (denial && unsaved)) return 'refused';
    if (this.link === 'lost' || this.overdue || denial) return 'offline';
    if (this.link === 'connecting') return 'connecting';
    if (unsaved) return 'saving';
    return readOnly ? 'readOnly' : 'saved';
  }
}
