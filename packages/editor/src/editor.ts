import {
  applyEdits,
  createJointChecker,
  createReadingChecker,
  type FieldEdit,
  History,
  previewEdits,
  readDesign,
  readEntity,
  type Ref,
  removeEntities,
} from '@punchline/document';
import type { Point } from '@punchline/geometry';
import type { Awareness } from 'y-protocols/awareness';
import type * as Y from 'yjs';
import type { PaintLevel, Painter } from './plan/painter';
import { type Presence, readPeers } from './presence';
import { extentOf, sceneOf } from './scene';
import { NOTHING, ownersOf, refsByLabel, slabOf, surviving } from './selection';
import type { Derived, EditorState } from './state';
import { panning } from './tools/pan';
import { type ToolId, TOOLS } from './tools/registry';
import type { Ghost, GuestTool, Pointer, ToolState } from './tools/tool';
import { fit, START_VIEW, toPlan, type View } from './view';

const NO_EDITS: readonly FieldEdit[] = [];

/** One person's view of a shared design: a store that the plan and the panels subscribe to. It has no DOM. */
export class Editor {
  state: EditorState;
  private readonly check = createReadingChecker();
  private readonly checkJoints = createJointChecker();
  private readonly listeners = new Set<() => void>();
  private history?: History;
  private toolState: ToolState = {};
  private pointerAt?: Point;
  private peerDrafts = NO_EDITS;
  private forbidden = false;

  constructor(
    readonly doc: Y.Doc,
    private readonly awareness: Awareness,
  ) {
    const derived = this.derive(NO_EDITS, NOTHING);
    const first = [...(derived.slab?.supports ?? []), ...(derived.slab?.joints ?? [])]
      .slice(0, 1)
      .map((entry) => entry.ref);
    const selection = new Set(first);
    this.state = {
      ...derived,
      selection,
      tool: 'select',
      cursor: 'default',
      view: START_VIEW,
      draft: NO_EDITS,
      peers: [],
      under: [],
      over: [],
    };
  }

  /** Follows the document and the colleagues until the returned function is called. */
  connect(): () => void {
    const history = (this.history = new History(this.doc));
    const onUpdate = (): void => this.refresh();
    const onPresence = (_: unknown, origin: unknown): void => {
      if (origin !== 'local') this.followPeers();
    };
    this.doc.on('update', onUpdate);
    this.awareness.on('change', onPresence);
    this.followPeers();
    this.setTool('select');
    return () => {
      this.doc.off('update', onUpdate);
      this.awareness.off('change', onPresence);
      this.awareness.setLocalStateField('plan', null);
      history.destroy();
    };
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  setReadOnly(readOnly: boolean): void {
    this.forbidden = readOnly;
    this.setTool('select');
  }

  /** Runs commands as one undo step. A reader's are not run. */
  edit<Result>(commands: (doc: Y.Doc) => Result): Result | undefined {
    return this.state.readOnly ? undefined : this.history?.step(commands);
  }

  remove(refs: Iterable<Ref> = this.state.selection): void {
    this.edit((doc) => removeEntities(doc, refs));
  }

  travel(direction: 'undo' | 'redo'): void {
    if (this.state.readOnly) return;
    this.setTool(this.state.tool);
    this.history?.[direction]();
    this.refresh();
  }

  /** Selects entities of one slab, and turns to that slab. A slab's own ref selects nothing in it. */
  select(refs: readonly Ref[]): void {
    const before = this.state.slab?.ref;
    const slab = refs[0] === undefined ? before : slabOf(refs[0]);
    this.refresh(this.state.draft, new Set(refs.filter((ref) => ref !== slab && slabOf(ref) === slab)), slab);
  }

  /** Selects a slab's entities by their labels and zooms to them. Without labels, it shows the whole slab. */
  reveal(slabLabel: string, labels: readonly string[] = []): boolean {
    const slab = this.state.reading.slabs.find(({ label }) => label === slabLabel);
    if (!slab) return false;
    const refs = refsByLabel(slab, labels);
    this.select([slab.ref, ...refs]);
    this.fit('selection');
    return labels.length === 0 || refs.length > 0;
  }

  showPoint(slabLabel: string, centre: Point): void {
    if (this.state.slab?.label !== slabLabel && !this.reveal(slabLabel)) return;
    this.setView({ ...this.state.view, centre });
  }

  /** Paints on the plan until the returned function is called. */
  addPainter(painter: Painter, level: PaintLevel): () => void {
    this.set({ [level]: [...this.state[level], painter] });
    return () => this.set({ [level]: this.state[level].filter((other) => other !== painter) });
  }

  /** Shows edits to everybody without writing them. */
  setDraft(draft: readonly FieldEdit[]): void {
    if (JSON.stringify(draft) !== JSON.stringify(this.state.draft)) this.refresh(draft);
  }

  commitDraft(): void {
    this.edit((doc) => applyEdits(doc, this.state.draft));
    this.refresh(NO_EDITS);
  }

  setGhost(ghost: Ghost | undefined): void {
    if (ghost !== this.state.ghost) this.set({ ghost });
  }

  setHighlight(highlight: readonly number[] | undefined): void {
    this.set({ highlight });
  }

  setView(view: View): void {
    this.set({ view });
  }

  resize(width: number, height: number): void {
    const isFirst = this.state.view.width === 0;
    this.setView({ ...this.state.view, width, height });
    if (isFirst) this.fit('selection');
  }

  fit(what: 'all' | 'selection'): void {
    const owners = ownersOf(what === 'all' ? [] : this.state.selection);
    const wanted = owners.size > 0 ? (ref: Ref): boolean => owners.has(ref) : undefined;
    this.setView(fit(this.state.view, extentOf(this.state.scene, wanted)));
  }

  /** Starts a tool afresh, dropping any gesture in progress. */
  setTool(wanted: ToolId | GuestTool): void {
    this.refresh(NO_EDITS);
    const { edits, codes, start } = typeof wanted === 'string' ? TOOLS[wanted] : wanted;
    if (edits && this.state.readOnly) return this.setTool('select');
    if (codes?.every((code) => code !== this.state.slab?.fields.code)) return this.setTool('select');
    this.set({ tool: wanted, ghost: undefined });
    this.enter(start(this));
  }

  /** `pan` starts to drag the view, whatever the tool. */
  pointer(event: 'down' | 'move' | 'up' | 'pan', screen: Point, shift = false): void {
    const pointer: Pointer = { at: toPlan(this.state.view, screen), screen, shift };
    this.pointerAt = pointer.at;
    const next = event === 'pan' ? panning(this, pointer, this.toolState) : this.toolState[event]?.(pointer);
    if (next) this.enter(next);
    this.publish();
  }

  pointerLeft(): void {
    this.pointerAt = undefined;
    this.setGhost(undefined);
    this.publish();
  }

  private enter(state: ToolState): void {
    this.toolState = state;
    const cursor = state.cursor ?? 'default';
    if (cursor !== this.state.cursor) this.set({ cursor });
  }

  private followPeers(): void {
    const peers = readPeers(this.awareness);
    const drafts = peers.flatMap((peer) => peer.draft);
    const moved = JSON.stringify(drafts) !== JSON.stringify(this.peerDrafts);
    this.peerDrafts = drafts;
    this.set({ peers });
    if (moved) this.refresh();
  }

  private derive(
    draft: readonly FieldEdit[],
    selection: ReadonlySet<Ref>,
    slabRef?: Ref,
    last?: Derived,
  ): Derived {
    const reading = previewEdits(readDesign(this.doc), [...this.peerDrafts, ...draft]);
    const results = last?.reading === reading ? last.results : this.check(reading);
    const jointResults = last?.reading === reading ? last.jointResults : this.checkJoints(reading);
    const slab = reading.slabs.find((entry) => entry.ref === slabRef) ?? reading.slabs[0];
    const readOnly = this.forbidden || reading.problems.some((problem) => problem.kind === 'version');
    return {
      reading,
      results,
      jointResults,
      slab,
      scene:
        last?.results === results && last.slab === slab ? last.scene : sceneOf(slab, results, jointResults),
      selection: surviving(selection, (ref) => readEntity(this.doc, ref) !== undefined),
      readOnly,
      canUndo: !readOnly && this.history?.canUndo === true,
      canRedo: !readOnly && this.history?.canRedo === true,
    };
  }

  private refresh(
    draft = this.state.draft,
    selection = this.state.selection,
    slab = this.state.slab?.ref,
  ): void {
    const before = this.state.slab?.ref;
    this.set({ ...this.derive(draft, selection, slab, this.state), draft });
    if (this.state.slab?.ref !== before) this.fit('selection');
    this.publish();
  }

  private publish(): void {
    const { slab, selection, draft } = this.state;
    const presence: Presence = { slab: slab?.ref, cursor: this.pointerAt, selection: [...selection], draft };
    const same = JSON.stringify(presence) === JSON.stringify(this.awareness.getLocalState()?.plan);
    if (!same) this.awareness.setLocalStateField('plan', presence);
  }

  private set(changes: Partial<EditorState>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }
}
