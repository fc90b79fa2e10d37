import { listOf, parentRef, type Ref, ROOT } from '@punchline/document';

export const NOTHING: ReadonlySet<Ref> = new Set();

/** The slab that an entity is in, or is. */
export function slabOf(ref: Ref): Ref {
  const parent = parentRef(ref);
  return parent === ROOT ? ref : slabOf(parent);
}

/** The slab's own entity that `ref` is or belongs to: for a row, its support. */
export function ownerOf(ref: Ref): Ref {
  const parent = parentRef(ref);
  return parent === ROOT || listOf(parent) === 'slabs' ? ref : ownerOf(parent);
}

export function ownersOf(selection: Iterable<Ref>): Set<Ref> {
  return new Set([...selection].map(ownerOf));
}

/** The entity that the panels show: the one that everything selected belongs to. */
export function inspectedOf(selection: ReadonlySet<Ref>): Ref | undefined {
  const [only, other] = ownersOf(selection);
  return other === undefined ? only : undefined;
}

export function toggled(selection: ReadonlySet<Ref>, ref: Ref): Ref[] {
  return selection.has(ref) ? [...selection].filter((other) => other !== ref) : [...selection, ref];
}

/** What is left after a deletion. A row that is gone hands the selection to its support. */
export function surviving(selection: ReadonlySet<Ref>, exists: (ref: Ref) => boolean): ReadonlySet<Ref> {
  if ([...selection].every(exists)) return selection;
  const kept = [...selection].filter(exists);
  return new Set(kept.length > 0 ? kept : [...ownersOf(selection)].filter(exists));
}
