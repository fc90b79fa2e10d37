import type * as Y from 'yjs';
import type { Entity } from './keys';
import { stateOf } from './state';
import type { Version } from './versions';

/** Which versions of a slot gave way to which. */
export interface Swap {
  readonly entity: Entity;
  readonly slot: string;
  readonly removed: readonly Version[];
  readonly added: readonly Version[];
}

/** By client, the clock of its last edit in an entity. */
export type Seen = Readonly<Record<string, number>>;

/**
 * A deleted entity stays, with a mark that says which edits its deleter had seen. So an undo brings the same entity
 * back, and an edit that arrives late is there to be offered.
 */
export interface Mark {
  /** `client:random`. */
  readonly id: string;
  readonly seen: Seen;
  /** Milliseconds since 1970. Only decides what is forgotten first. */
  readonly at: number;
  /** About as many bytes as the entity takes. */
  readonly size: number;
}

/** All that one step did, as it takes to undo it. */
export interface Step {
  readonly swaps: Swap[];
  /** The entities that it created or brought back: whose work they held then, and the marks that it removed. */
  readonly made: Map<Entity, { readonly seen: Seen; readonly marks: readonly Mark[] }>;
  readonly deleted: Map<Entity, readonly Mark[]>;
}

export const newStep = (): Step => ({ swaps: [], made: new Map(), deleted: new Map() });

export const isEmpty = ({ swaps, made, deleted }: Step): boolean =>
  swaps.length + made.size + deleted.size === 0;

/** The step that a write to the entity is part of, if any is being recorded. */
export const stepOf = (entity: Entity): Step | undefined => stateOf(entity.doc).step;

export function record<Result>(doc: Y.Doc, step: Step, run: () => Result): Result {
  const state = stateOf(doc);
  const outer = state.step;
  state.step = step;
  try {
    return run();
  } finally {
    state.step = outer;
  }
}
