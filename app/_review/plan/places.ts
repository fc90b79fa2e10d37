import type { Entry, SlabEntry } from '@punchline/document';
import { type Editor, type EditorState, inspectedOf } from '@punchline/editor';
import { between, fromPair, type Point } from '@punchline/geometry';
import { useMemo } from 'react';
import { useEditorState } from '../../_design/editor-context';
import { type Anchor, keyOf, type Part } from '../types';

export function isOnSlab(anchor: Anchor, slab: string): boolean {
  return keyOf({ ...anchor, slab }) === keyOf(anchor);
}

function entryOf(slab: SlabEntry | undefined, part: Part): Entry | undefined {
  const key = keyOf(part);
  const entries: readonly Entry[] | undefined = part.kind === 'support' ? slab?.supports : slab?.joints;
  return entries?.find(({ label }) => keyOf({ ...part, id: label }) === key);
}

export function isOnPlan({ slabs }: EditorState['reading'], anchor: Anchor): boolean {
  const slab = slabs.find(({ label }) => isOnSlab(anchor, label));
  return (anchor.kind === 'point' ? slab : entryOf(slab, anchor)) !== undefined;
}

/** Selects and zooms to a part, or centres a point. */
export function show(editor: Editor, anchor: Anchor): void {
  if (anchor.kind === 'point') return editor.showPoint(anchor.slab, fromPair(anchor.at));
  const entry = entryOf(
    editor.state.reading.slabs.find(({ label }) => isOnSlab(anchor, label)),
    anchor,
  );
  if (!entry) return;
  editor.select([entry.ref]);
  editor.fit('selection');
}

/** Where the parts of the slab on the plan stand, by `keyOf`. */
export function placesOf({ supports, joints }: EditorState['scene'], slab: string): Map<string, Point> {
  return new Map([
    ...supports.map(
      ({ entry, placed }) =>
        [keyOf({ kind: 'support', slab, id: entry.label }), fromPair(placed.at)] as const,
    ),
    ...joints.map(
      ({ entry, from, to }) =>
        [keyOf({ kind: 'joint', slab, id: entry.label }), between(from, to, 0.5)] as const,
    ),
  ]);
}

export function useSelectedPart(): Part | undefined {
  const slab = useEditorState((state) => state.slab?.label);
  const labelIn = (list: 'supports' | 'joints') => (state: EditorState) => {
    const ref = inspectedOf(state.selection);
    const entries: readonly Entry[] | undefined = state.slab?.[list];
    return entries?.find((entry) => entry.ref === ref)?.label;
  };
  const [support, joint] = [useEditorState(labelIn('supports')), useEditorState(labelIn('joints'))];
  return useMemo(() => {
    const id = support ?? joint;
    if (slab === undefined || id === undefined) return undefined;
    return { kind: support === undefined ? 'joint' : 'support', slab, id };
  }, [slab, support, joint]);
}
