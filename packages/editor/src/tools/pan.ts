import type { Tool, ToolHost } from '../state';
import { pin } from '../view';
import type { Pointer, ToolState } from './tool';

export function panning(editor: ToolHost, grab: Pointer, then: ToolState): ToolState {
  return {
    cursor: 'grabbing',
    prompt: then.prompt,
    move: ({ screen }) => void editor.setView(pin(editor.state.view, grab.at, screen)),
    up: () => then,
  };
}

export const panTool: Tool = {
  shortcut: 'h',
  edits: false,
  start(editor) {
    const idle: ToolState = { cursor: 'grab', down: (pointer) => panning(editor, pointer, idle) };
    return idle;
  },
};
