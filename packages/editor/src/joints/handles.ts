import { distance, toPair } from '@punchline/geometry';
import type { Handle } from '../handles';
import type { EditorState } from '../state';
import { jointEnd } from './ends';

/** The two ends of a joint that is selected alone. */
export function jointHandles(state: EditorState): Handle[] {
  const { scene, selection } = state;
  const figure =
    selection.size === 1 ? scene.joints.find(({ entry }) => selection.has(entry.ref)) : undefined;
  if (!figure) return [];
  const handle = (end: 'from' | 'to', other: 'from' | 'to'): Handle => ({
    at: figure[end],
    drag({ at }) {
      const place = jointEnd(state, at, figure[other]);
      return {
        edits: [{ ref: figure.entry.ref, path: [end], value: toPair(place) }],
        length: Math.round(distance(place, figure[other])),
      };
    },
  });
  return [handle('from', 'to'), handle('to', 'from')];
}
