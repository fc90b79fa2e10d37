import type * as Y from 'yjs';
import type { Step } from './journal';
import { type Entity, type Fields, isPartList, listOf } from './keys';
import type { Pending } from './pending';
import type { Question } from './questions';
import type { DesignReading } from './read';
import type { Stored } from './stored';

/** What has been read of an entity. `invalidate` clears what a change outdates. */
class EntityState {
  /** Hold until the entity's own keys change. */
  stored?: Stored;
  marks?: ReadonlyMap<string, unknown>;
  /** Hold until anything in the entity changes. */
  decoded?: Fields;
  questions?: readonly Question[];
  /** Never cleared: the next decoding takes over its unchanged parts. */
  lastDecoded?: Fields;
}

/** All that this package keeps beside a document. None of it is stored or sent. */
class DocumentState {
  readonly entities = new WeakMap<object, EntityState>();
  /** While a step is recorded. */
  step?: Step;
  /** While its writes are held back. */
  pending?: Pending;
  /** The last answers, which stay the same objects for as long as they hold. */
  reading?: DesignReading;
  questions?: readonly Question[];
}

type Node = Pick<Entity, 'doc' | 'parent' | '_item'>;

const states = new WeakMap<Y.Doc, DocumentState>();

/** An entity that is in no document yet gets a state that nothing keeps. */
export function stateOf(doc: Y.Doc | null): DocumentState {
  const known = doc && states.get(doc);
  if (known) return known;
  const state = new DocumentState();
  if (doc) states.set(doc, state);
  doc?.on('beforeObserverCalls', (transaction) => {
    for (const [type, keys] of transaction.changed) invalidate(type, keys);
  });
  return state;
}

export function entityState(entity: Entity): EntityState {
  const { entities } = stateOf(entity.doc);
  let state = entities.get(entity);
  if (!state) entities.set(entity, (state = new EntityState()));
  return state;
}

/** Whether a key bears on the list that its entity is in: on its order, its members or their labels. */
const bearsOnList = (key: string | null): boolean => /^(\$order|\$deleted|id|name)(#|$)/.test(key ?? '');

/** Marks an entity as changed, and everything that contains it. */
export function invalidate(entity: Node, keys: Iterable<string | null> = []): void {
  const { entities } = stateOf(entity.doc);
  const own = entities.get(entity);
  if (own) own.stored = own.marks = undefined;
  const changesList = [...keys].some(bearsOnList);
  for (let at: Node | null = entity; at; at = at.parent) {
    const [state, outer] = [entities.get(at), at.parent && entities.get(at.parent)];
    if (state) state.decoded = state.questions = undefined;
    if (!outer) continue;
    if ((at === entity && changesList) || isPartList(listOf(at._item?.parentSub ?? '')))
      outer.stored = undefined;
    outer.stored?.changed.add(at);
  }
}
