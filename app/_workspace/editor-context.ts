import type { Editor, EditorState } from '@punchline/editor';
import { createContext, use, useSyncExternalStore } from 'react';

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
