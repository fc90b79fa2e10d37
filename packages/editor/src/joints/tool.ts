import { JOINT_CODES } from '@punchline/core';
import { addJoint } from '@punchline/document';
import { distance, type Point, segment, toPair } from '@punchline/geometry';
import type { Editor } from '../editor';
import type { Pointer, Tool, ToolState } from '../tools/tool';
import { jointEnd } from './ends';

/** A release nearer than this to the start is the end of the first click. */
const LEAST_PIXELS = 6;

function starting(editor: Editor): ToolState {
  return { cursor: 'crosshair', down: ({ at }) => drawing(editor, jointEnd(editor.state, at)) };
}

function drawing(editor: Editor, from: Point): ToolState {
  return {
    cursor: 'crosshair',
    move({ at }) {
      const to = jointEnd(editor.state, at, from);
      editor.setGhost({ at, path: [segment(from, to)], length: Math.round(distance(from, to)) });
      return undefined;
    },
    up({ at, shift }: Pointer) {
      const { slab, view } = editor.state;
      const to = jointEnd(editor.state, at, from);
      if (!slab || distance(from, to) * view.scale < LEAST_PIXELS) return undefined;
      const ref = editor.edit((doc) => addJoint(doc, slab.ref, toPair(from), toPair(to)));
      if (ref !== undefined) editor.select([ref]);
      editor.setTool(shift ? 'joint' : 'select');
      return undefined;
    },
  };
}

/** Draws a joint, by two clicks or by one drag. */
export const jointTool: Tool = { shortcut: 'j', edits: true, codes: JOINT_CODES, start: starting };
