import { remember } from '@punchline/core';

/** Makes each thing's value once. The things are immutable, so one that has changed is another object. */
export function memoised<Key extends object, Value extends object>(
  make: (key: Key) => Value,
): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => remember(made, key, () => make(key));
}
