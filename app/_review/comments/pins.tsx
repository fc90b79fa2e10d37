import { toScreen } from '@punchline/editor';
import { fromPair } from '@punchline/geometry';
import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo } from 'react';
import { useEditorState } from '../../_design/editor-context';
import { isOnSlab, placesOf } from '../plan/places';
import { isOpen } from '../queries';
import { type Anchor, keyOf, type Thread } from '../types';
import classes from './comments.module.css';
import { usePlaceText } from './thread-card';

/** Pixels. A part's pins stand in a row, clear of its label. */
const BESIDE = 18;
const PITCH = 22;

interface PinsProps {
  readonly threads: readonly Thread[];
  onOpen(threadId: string): void;
}

function PlacedPins({ threads, onOpen }: PinsProps): ReactNode {
  const t = useTranslations('review.comments');
  const placeOf = usePlaceText();
  const view = useEditorState((state) => state.view);
  const scene = useEditorState((state) => state.scene);
  const slab = useEditorState((state) => state.slab?.label);
  const places = useMemo(() => placesOf(scene, slab ?? ''), [scene, slab]);
  return threads.map(({ id, isQuery, comments, ...thread }, index) => {
    const anchor = thread.anchor as Anchor;
    const at = anchor.kind === 'point' ? fromPair(anchor.at) : places.get(keyOf(anchor));
    if (!at || !isOnSlab(anchor, slab ?? '')) return null;
    const { x, y } = toScreen(view, at);
    // A pin beyond the plan would scroll it when it takes the focus.
    if (x < 0 || y < 0 || x > view.width || y > view.height) return null;
    const earlier = threads.slice(0, index).filter((other) => keyOf(other.anchor) === keyOf(anchor)).length;
    const [right, up] = anchor.kind === 'point' ? [0, 0] : [BESIDE + earlier * PITCH, BESIDE];
    return (
      <button
        key={id}
        type="button"
        className={classes.pin}
        style={{ left: x + right, top: y - up }}
        data-query={isQuery}
        aria-label={t(isQuery ? 'queryPin' : 'commentPin', { place: placeOf(anchor) })}
        title={comments[0]?.text}
        onClick={() => onOpen(id)}
      >
        {isQuery ? '?' : comments.length}
      </button>
    );
  });
}

/** A pin for each open thread. Without one, nothing follows the plan's every move. */
export function Pins({ threads, onOpen }: PinsProps): ReactNode {
  const open = threads.filter(isOpen);
  return open.length > 0 && <PlacedPins threads={open} onOpen={onOpen} />;
}
