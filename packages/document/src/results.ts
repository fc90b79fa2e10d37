import type { SupportResult } from '@punchline/core';
import { parentRef, type Ref } from './keys';
import { placesIn, type SlabEntry } from './read';

interface Checked {
  readonly slab: SlabEntry;
  readonly results: readonly SupportResult[];
}

const NONE: readonly SupportResult[] = [];

/** The results by support. It looks into each slab's list, so that an edit need not fill a map of them all. */
export class SupportResults {
  constructor(private readonly bySlab: ReadonlyMap<Ref, Checked>) {}

  get(ref: Ref): SupportResult | undefined {
    const checked = this.bySlab.get(parentRef(ref));
    return checked?.results[placesIn(checked.slab).get(ref) ?? -1];
  }

  /** In the order of the slab's supports. */
  ofSlab(ref: Ref | undefined): readonly SupportResult[] {
    return this.bySlab.get(ref ?? '')?.results ?? NONE;
  }

  values(): SupportResult[] {
    return [...this.bySlab.values()].flatMap(({ results }) => results);
  }
}
