import type { Editor, EditorState, Painter, PaintLevel } from '@punchline/editor';
import { createContext, use, useEffect, useSyncExternalStore } from 'react';

export const EditorContext = createContext<Editor | undefined>(undefined);

export function useEditor(): Editor {
  const editor = use(EditorContext);
  if (!editor) throw new Error('This component belongs inside a workspace.');
  return editor;
}

/** Renders again only when the selected part changes, so `select` must return a part and not build one. */
export function useEditorState<Part>(select: (state: EditorState) => Part): Part {
  const editor = useEditor();
  return useSyncExternalStore(editor.subscribe, () => select(editor.state));
}

/** Paints on the plan while the component is mounted. The plan is drawn again for each new `painter`. */
export function usePainter(painter: Painter | undefined, level: PaintLevel): void {
  const editor = useEditor();
  useEffect(() => painter && editor.addPainter(painter, level), [editor, painter, level]);
}
