import type * as Y from 'yjs';
import type { Entity } from './keys';
import { stateOf } from './state';

/** Yjs cannot take a write back, so a step that may be dropped collects its writes first. Undefined deletes a key. */
export interface Pending {
  readonly writes: [entity: Entity, key: string, value: unknown][];
  readonly byEntity: Map<Entity, Map<string, unknown>>;
}

const pendingIn = ({ doc }: Entity): Pending | undefined => stateOf(doc).pending;

export function put(entity: Entity, key: string, value: unknown): void {
  const pending = pendingIn(entity);
  if (!pending) return value === undefined ? entity.delete(key) : void entity.set(key, value);
  pending.writes.push([entity, key, value]);
  pending.byEntity.set(entity, (pending.byEntity.get(entity) ?? new Map<string, unknown>()).set(key, value));
}

export function get(entity: Entity, key: string): unknown {
  const own = pendingIn(entity)?.byEntity.get(entity);
  return own?.has(key) ? own.get(key) : entity.get(key);
}

export function keysOf(entity: Entity): string[] {
  const own = pendingIn(entity)?.byEntity.get(entity);
  const keys: string[] = [];
  for (const [key, item] of entity._map) if (!item.deleted) keys.push(key);
  return own ? [...new Set([...keys, ...own.keys()])].filter((key) => get(entity, key) !== undefined) : keys;
}

/** Collects what `run` puts in `pending`, and reads it as if it were written. */
export function collect<Result>(doc: Y.Doc, pending: Pending, run: () => Result): Result {
  const state = stateOf(doc);
  state.pending = pending;
  try {
    return run();
  } finally {
    state.pending = undefined;
  }
}
