import { type Box, type BoxSearch, orderedBoxIndex } from '@punchline/geometry';

/** All the things of one kind on a slab's plan. A search finds them in their order. */
export interface Layer<Item> {
  readonly all: readonly Item[];
  readonly near: BoxSearch<Item>;
}

export function layerOf<Item extends { readonly box: Box }>(all: readonly Item[]): Layer<Item> {
  return { all, near: orderedBoxIndex(all, ({ box }) => box) };
}
