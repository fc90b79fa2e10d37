import type { Design } from '@punchline/core';
import { seedDocument } from '@punchline/document';
import { Editor } from '@punchline/editor';
import { useEffect, useState } from 'react';
import { Awareness } from 'y-protocols/awareness';
import * as Y from 'yjs';
import { useLanguage } from '../../_shell/language';
import { keyOf, type RevisionView } from '../types';

/** An editor that only looks: at a revision, or without one at a copy that follows the draft. */
export function useViewer(view: RevisionView | undefined, draft: Y.Doc): Editor | undefined {
  const [editor, setEditor] = useState<Editor>();
  const locale = useLanguage();
  useEffect(() => {
    const doc = new Y.Doc();
    const follow = (update: Uint8Array): void => Y.applyUpdate(doc, update);
    if (view) seedDocument(doc, view.design as Design);
    else {
      follow(Y.encodeStateAsUpdate(draft));
      draft.on('update', follow);
    }
    const viewer = new Editor(doc, new Awareness(doc), (result) => {
      const key = keyOf({ ...result, kind: 'boxes' in result ? 'joint' : 'support' });
      return (view?.storedResults[key] as typeof result | undefined) ?? result;
    });
    const disconnect = viewer.connect();
    viewer.setReadOnly(true);
    viewer.setOptions({ locale });
    // eslint-disable-next-line react-hooks/set-state-in-effect -- it subscribes, which rendering must not
    setEditor(viewer);
    return () => {
      draft.off('update', follow);
      disconnect();
      doc.destroy();
    };
  }, [view, draft, locale]);
  return editor;
}
