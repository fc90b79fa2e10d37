import { type Editor, type ToolId, TOOLS, zoom } from '@punchline/editor';

export const ZOOM_STEP = 1.4;

type Action = (editor: Editor) => void;

/** Escape backs out one level at a time: the gesture or the tool, then the selection. */
const escape: Action = (editor) => {
  const { tool, draft } = editor.state;
  if (tool === 'select' && draft.length === 0) editor.select([]);
  editor.setTool('select');
};

const ACTIONS: Readonly<Record<string, Action>> = {
  ...Object.fromEntries(
    Object.entries(TOOLS).map(([id, tool]): [string, Action] => [
      tool.shortcut,
      (editor) => editor.setTool(id as ToolId),
    ]),
  ),
  escape,
  delete: (editor) => editor.remove(),
  backspace: (editor) => editor.remove(),
  f: (editor) => editor.fit('selection'),
  0: (editor) => editor.fit('all'),
  '+': (editor) => editor.setView(zoom(editor.state.view, ZOOM_STEP)),
  '-': (editor) => editor.setView(zoom(editor.state.view, 1 / ZOOM_STEP)),
  'mod+z': (editor) => editor.travel('undo'),
  'mod+shift+z': (editor) => editor.travel('redo'),
  'mod+y': (editor) => editor.travel('redo'),
};

export function handleShortcut(editor: Editor, event: KeyboardEvent): void {
  const isIn = (selector: string): boolean =>
    event.target instanceof Element && event.target.closest(selector) !== null;
  const modified = event.ctrlKey || event.metaKey;
  // A field keeps its keys. Once its text is stored, undo is the design's again.
  const taken =
    isIn('[role=dialog], [role=menu]') ||
    isIn(modified ? 'input:not([data-stored], [type=checkbox]), textarea' : 'input, select, textarea');
  const action =
    ACTIONS[`${modified ? (event.shiftKey ? 'mod+shift+' : 'mod+') : ''}${event.key.toLowerCase()}`];
  if (taken || event.altKey || event.defaultPrevented || !action) return;
  event.preventDefault();
  action(editor);
}
