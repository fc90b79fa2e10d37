/** Makes a key's value once. A design's objects are never changed in place, so a changed one is another key. */
export function remember<Key extends object, Value>(
  cache: WeakMap<Key, Value>,
  key: Key,
  make: () => Value,
): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}
