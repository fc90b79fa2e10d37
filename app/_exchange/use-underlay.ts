import { INK, type Pen } from '@punchline/editor';
import { decodeUnderlay, encodeUnderlay, type Underlay } from '@punchline/exchange';
import { useEffect, useMemo, useState } from 'react';
import { api } from '../_shell/api';
import { useErrorNotice } from '../_shell/errors';
import { fileUrl, uploadFile } from '../_shell/files';
import { useEditorState, usePainter } from '../_design/editor-context';
import { paintLines } from './paint';

export interface UnderlayControls {
  readonly exists: boolean;
  readonly isShown: boolean;
  setShown(isShown: boolean): void;
  /** For everybody. Without an underlay, it removes the present one. */
  replace(underlay?: Underlay): void;
}

/** Paints the underlay of the slab on the plan. It is fetched when that slab comes into view. */
export function useUnderlay(projectId: string): UnderlayControls {
  const slab = useEditorState((state) => state.slab?.ref);
  const report = useErrorNotice();
  const [held, setHeld] = useState<{ slab: string; underlay?: Underlay }>();
  const [isShown, setShown] = useState(true);

  useEffect(() => {
    if (slab === undefined) return;
    const abort = new AbortController();
    fetch(fileUrl('exchange.underlay', { projectId, slab }), abort)
      .then(async (response) =>
        response.ok ? decodeUnderlay(new Uint8Array(await response.arrayBuffer())) : undefined,
      )
      .then((underlay) => setHeld((present) => (present?.slab === slab ? present : { slab, underlay })))
      // The plan works without it, and the save status already tells of a lost connection.
      .catch(() => {});
    return () => {
      abort.abort();
      // A deleted slab may return under its ref, with another underlay than this tab knew.
      setHeld(undefined);
    };
  }, [projectId, slab]);

  const underlay = held?.slab === slab ? held?.underlay : undefined;
  const painter = useMemo(
    () => (underlay && isShown ? (pen: Pen) => paintLines(pen, underlay, INK.concrete) : undefined),
    [underlay, isShown],
  );
  usePainter(painter, 'under');
  return {
    exists: underlay !== undefined,
    isShown,
    setShown,
    replace(next) {
      if (slab === undefined) return;
      setHeld({ slab, underlay: next });
      setShown(true);
      const saving = next
        ? uploadFile('exchange.saveUnderlay', { projectId, slab }, new Blob([encodeUnderlay(next)]))
        : api.exchange.removeUnderlay.mutate({ projectId, slab });
      saving.catch(report);
    },
  };
}
