import { type CheckedSupport, type SystemId, systemsFor } from '@punchline/core';
import { type EditorState, ownersOf } from '@punchline/editor';
import type { Ref } from '@punchline/document';
import type { Part } from './jobs';

export const SCOPES = ['selection', 'slab', 'project'] as const;
export type Scope = (typeof SCOPES)[number];

export interface Chosen extends CheckedSupport {
  readonly ref: Ref;
}

/** A part, with what it takes to write its result back. */
export interface ChosenPart extends Part {
  readonly ref: Ref;
  readonly chosen: readonly Chosen[];
}

/** The valid supports in a scope, slab by slab. */
export function partsIn(
  {
    reading,
    results,
    selection,
    slab: shown,
  }: Pick<EditorState, 'reading' | 'results' | 'selection' | 'slab'>,
  scope: Scope,
  wants: (support: Chosen) => boolean = () => true,
): ChosenPart[] {
  const selected = ownersOf(selection);
  return reading.slabs.flatMap(({ ref: slabRef, slab, supports }) => {
    if (!slab || (scope !== 'project' && slabRef !== shown?.ref)) return [];
    const chosen = supports
      .filter(({ ref }) => scope !== 'selection' || selected.has(ref))
      .flatMap(({ ref, support }) => {
        const result = results.get(ref);
        return support && result ? [{ ref, slab, support, result }] : [];
      })
      .filter(wants);
    return chosen.length > 0
      ? [{ ref: slabRef, slab, chosen, ids: chosen.map(({ support }) => support.id) }]
      : [];
  });
}

export const countOf = (parts: readonly Part[]): number =>
  parts.reduce((sum, { ids }) => sum + ids.length, 0);
export const systemsOf = (parts: readonly Part[]): SystemId[] => [
  ...new Set(parts.flatMap(({ slab }) => systemsFor(slab.code))),
];
/** Without what the worker has no use for. */
export const forWorker = (parts: readonly Part[]): Part[] => parts.map(({ slab, ids }) => ({ slab, ids }));
