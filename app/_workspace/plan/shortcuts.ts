import { copy, type Editor, nudge, paste, type ToolId, TOOLS } from '@punchline/editor';
import type { LayoutControl } from '../../_design/layout';
import { COMMANDS } from './commands';
import { focusCoordinates } from './focus';

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const FIELDS = 'input:not([type=checkbox]), select, textarea';

const isIn = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

/** The keys that a tool or the plan itself takes. Returns whether it was one. */
function drawWith(editor: Editor, event: KeyboardEvent): boolean {
  const { prompt, tool } = editor.state;
  const arrow = ARROWS[event.key];
  const step = event.shiftKey ? 10 : 1;
  if (arrow && tool === 'select' && isIn(event, '[role=application]')) {
    nudge(editor, { x: arrow[0] * step, y: arrow[1] * step });
  } else if (event.key === 'Enter' && prompt?.canFinish) editor.tell((state) => state.finish?.());
  else return false;
  return true;
}

function handleKey(editor: Editor, layout: LayoutControl, event: KeyboardEvent): void {
  const modified = event.ctrlKey || event.metaKey;
  const isUndo = modified && /^[zy]$/i.test(event.key);
  // A field keeps its keys. Once its text is stored, undo is the design's again.
  const isTyping = isIn(event, isUndo ? 'input:not([data-stored], [type=checkbox]), textarea' : FIELDS);
  if (isTyping || isIn(event, '[role=dialog], [role=menu]') || event.altKey || event.defaultPrevented) return;
  if (!modified && editor.state.prompt?.takes && /^[\d.,-]$/.test(event.key)) {
    // The character then lands in the field.
    return focusCoordinates();
  }
  // Keyboards differ in which signs need Shift.
  const shifted = event.shiftKey && /^[a-z]$/i.test(event.key);
  const keys = `${modified ? 'mod+' : ''}${shifted ? 'shift+' : ''}${event.key.toLowerCase()}`;
  const command = Object.values(COMMANDS).find((each) => each.keys?.includes(keys));
  const tool = (Object.keys(TOOLS) as ToolId[]).find((id) => TOOLS[id].shortcut === keys);
  if (command) command.run(editor, layout);
  else if (tool) editor.setTool(tool);
  else if (!drawWith(editor, event)) return;
  event.preventDefault();
}

function handleClipboard(editor: Editor, event: ClipboardEvent): void {
  const isElsewhere = isIn(event, `${FIELDS}, [role=dialog]`) || event.defaultPrevented;
  if (isElsewhere || !event.clipboardData) return;
  if (event.type === 'paste') return paste(editor, event.clipboardData.getData('text/plain'));
  if (document.getSelection()?.isCollapsed === false || editor.state.selection.size === 0) return;
  const text = copy(editor);
  if (text === undefined) return;
  event.clipboardData.setData('text/plain', text);
  event.preventDefault();
}

/** Takes the shortcuts and the clipboard until the returned function is called. */
export function listenToKeys(editor: Editor, layout: LayoutControl): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  // On the window, so that the page's own handlers come first.
  window.addEventListener('keydown', (event) => handleKey(editor, layout, event), { signal });
  for (const name of ['copy', 'paste'] as const) {
    window.addEventListener(name, (event) => handleClipboard(editor, event), { signal });
  }
  return () => listening.abort();
}
