/** `wanted`, or `wanted (2)` and so on. The name is added to `taken`. */
export function freeName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  // After a few tries it jumps ahead, so that thousands of equal names stay quick.
  for (let copy = 2; taken.has(name); copy = copy < 100 ? copy + 1 : Math.max(copy + 1, taken.size))
    name = `${wanted} (${copy})`;
  taken.add(name);
  return name;
}

/** Gives `C1`, `C2` and so on, leaving out what is in `taken`, and adding to it. */
export function numbering(prefix: string, taken: Set<string>): () => string {
  let number = 0;
  return () => {
    while (taken.has(`${prefix}${++number}`));
    taken.add(`${prefix}${number}`);
    return `${prefix}${number}`;
  };
}
