import type { Position } from '@punchline/core';
import { addWall, type Ref, toPosition } from '@punchline/document';
import { distance, type Point } from '@punchline/geometry';
import type * as Y from 'yjs';
import type { EditorState, Tool, ToolHost } from '../state';
import { conclude, picking } from './picking';
import type { ToolState } from './tool';

interface LineKind {
  readonly shortcut: string;
  add(doc: Y.Doc, slab: Ref, from: Position, to: Position): Ref | undefined;
  /** Each end starts the next line, until the user finishes. */
  readonly chains?: boolean;
  adjust?(state: EditorState, from: Point, to: Point): Point;
}

/** A release nearer than this to its press is the end of a click. */
const LEAST_PIXELS = 12;

function drawing(editor: ToolHost, kind: LineKind, from: Point, drawn: readonly Ref[] = []): ToolState {
  const finish = (): undefined => conclude(editor, drawn);
  editor.setGhost({ at: from, snap: 'grid' });
  return picking(editor, {
    hint: drawn.length > 0 ? 'nextEnd' : 'otherEnd',
    from,
    adjust: (to) => kind.adjust?.(editor.state, from, to) ?? to,
    finish: drawn.length > 0 ? finish : undefined,
    place(to, shift) {
      const { slab } = editor.state;
      if (distance(from, to) < 1) return drawn.length > 0 ? finish() : undefined;
      const ref = slab && editor.edit((doc) => kind.add(doc, slab.ref, toPosition(from), toPosition(to)));
      return kind.chains && ref ? drawing(editor, kind, to, [...drawn, ref]) : conclude(editor, [ref], shift);
    },
  });
}

/** Draws a straight thing by two clicks, by one drag, or by typing. */
export function lineTool(kind: LineKind): Tool {
  return {
    shortcut: kind.shortcut,
    edits: true,
    start(editor) {
      const starting = picking(editor, { place: (from) => drawing(editor, kind, from) });
      return {
        ...starting,
        down(press) {
          const next = starting.down?.(press);
          const isDrag = (to: Point): boolean => distance(press.screen, to) >= LEAST_PIXELS;
          return { ...next, up: (pointer) => (isDrag(pointer.screen) ? next?.down?.(pointer) : next) };
        },
      };
    },
  };
}

export const wallTool = lineTool({ shortcut: 'w', add: addWall, chains: true });
