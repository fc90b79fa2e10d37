import * as Y from 'yjs';
import { decodeEntity } from './decode';
import { setField } from './edit';
import { childRef, listOf, parentRef, type Ref, ROOT, rootOf } from './keys';
import { FIRST_FORCES } from './stored-moments';
import { typeEdits } from './support-types';

type Step = Y.UndoManager['undoStack'][number];
type Change = Y.YEvent<Y.Map<unknown>>;

/** The entities that a step created, and those of them in which a colleague has worked since. */
interface Created {
  readonly all: ReadonlySet<Ref>;
  readonly shared: Set<Ref>;
}

function lineageOf(ref: Ref): Ref[] {
  return ref === ROOT ? [] : [ref, ...lineageOf(parentRef(ref))];
}

function placeOf({ parent, parentSub }: Y.Item): Ref {
  const holder = parent instanceof Y.AbstractType ? parent._item : null;
  return childRef(holder ? placeOf(holder) : ROOT, parentSub ?? '');
}

/** Without the parts of a reinforcement, which cannot stay when the rest of it goes. */
function createdBy({ target, path, changes }: Change): Ref[] {
  return [...changes.keys.keys()]
    .filter((key) => target.get(key) instanceof Y.Map && !listOf(key).startsWith('reinforcement'))
    .map((key) => childRef(path.join(' '), key));
}

/** One person's edits, and the means to take them back. A colleague's edits are not undone. */
export class History {
  private readonly manager: Y.UndoManager;
  private readonly created = new WeakMap<Step, Created>();
  private lastCreated: Ref[] = [];
  private spared: ReadonlySet<Ref> = new Set();

  constructor(private readonly doc: Y.Doc) {
    this.manager = new Y.UndoManager(rootOf(doc), {
      trackedOrigins: new Set([this]),
      captureTimeout: 0,
      deleteFilter: (item) =>
        item.parentSub !== FIRST_FORCES &&
        (this.spared.size === 0 || !lineageOf(placeOf(item)).some((ref) => this.spared.has(ref))),
    });
    rootOf(doc).observeDeep(this.follow);
    this.manager.on('stack-item-added', ({ stackItem }) => {
      if (this.lastCreated.length > 0)
        this.created.set(stackItem, { all: new Set(this.lastCreated), shared: new Set() });
    });
  }

  /** Everything that `commands` changes is one update and one undo step, with what follows for the types. */
  step<Result>(commands: (doc: Y.Doc) => Result): Result {
    const { doc } = this;
    return doc.transact(() => {
      const before = decodeEntity(doc);
      const result = commands(doc);
      for (const { ref, path, value } of typeEdits(before, decodeEntity(doc)))
        setField(doc, ref, path, value);
      return result;
    }, this);
  }

  get canUndo(): boolean {
    return this.manager.canUndo();
  }

  get canRedo(): boolean {
    return this.manager.canRedo();
  }

  /** False if a colleague's later work kept the step, or something that it created, in place. */
  undo(): boolean {
    return this.takeBack(this.manager.undoStack, () => this.manager.undo());
  }

  redo(): boolean {
    return this.takeBack(this.manager.redoStack, () => this.manager.redo());
  }

  destroy(): void {
    rootOf(this.doc).unobserveDeep(this.follow);
    this.manager.destroy();
  }

  private takeBack(stack: Step[], run: () => Step | null): boolean {
    const last = stack.at(-1);
    if (!last) return true;
    this.spared = this.created.get(last)?.shared ?? new Set();
    // Where a step has nothing left to change, Yjs would go on to the one before.
    const earlier = stack.splice(0, stack.length - 1);
    try {
      return run() !== null && this.spared.size === 0;
    } finally {
      for (const step of earlier) stack.push(step);
    }
  }

  private readonly follow = (changes: Change[], { origin }: Y.Transaction): void => {
    if (origin === this || origin === this.manager)
      return void (this.lastCreated = changes.flatMap(createdBy));
    const { undoStack, redoStack } = this.manager;
    const steps = [...undoStack, ...redoStack].flatMap((step) => this.created.get(step) ?? []);
    for (const ref of steps.length > 0 ? changes.flatMap(({ path }) => lineageOf(path.join(' '))) : []) {
      for (const { all, shared } of steps) if (all.has(ref)) shared.add(ref);
    }
  };
}
