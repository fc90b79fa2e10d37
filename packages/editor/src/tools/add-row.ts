import { distanceFromFace } from '@punchline/core';
import { addRow, reinforcementWithRows, rowsOf } from '@punchline/document';
import { type Path, type Point, shiftPath } from '@punchline/geometry';
import type { SupportFigure } from '../scene';
import type { EditorState, Tool } from '../state';
import { rowDistance, type ToolState } from './tool';

interface Target {
  readonly figure: SupportFigure;
  readonly distance: number;
}

/** The nearest support, if it can take a row. */
function targetAt({ scene, slab }: EditorState, at: Point): Target | undefined {
  let nearest: Target | undefined;
  for (const figure of scene.supports) {
    const distance = distanceFromFace(figure.placed, at);
    if (!nearest || distance < nearest.distance) nearest = { figure, distance };
  }
  const support = nearest?.figure.entry.support;
  if (!nearest || nearest.distance <= 0 || !support || !slab?.slab) return undefined;
  return reinforcementWithRows(slab.slab, support) && { ...nearest, distance: rowDistance(nearest.distance) };
}

/** The nearest row, moved to where the new one would be. */
function ghostLine({ figure, distance }: Target): Path | undefined {
  const rows = rowsOf(figure.entry.support?.reinforcement) ?? [];
  const shifts = (figure.result?.lines ?? []).flatMap(({ kind, index = -1, path }) => {
    const row = kind === 'row' ? rows[index] : undefined;
    return row ? [{ path, by: distance - row.distance }] : [];
  });
  const [nearest] = shifts.sort((a, b) => Math.abs(a.by) - Math.abs(b.by));
  return nearest && shiftPath(nearest.path, nearest.by);
}

export const addRowTool: Tool = {
  shortcut: 'r',
  edits: true,
  start(editor) {
    const over = (cursor: string): ToolState => ({
      cursor,
      move({ at }) {
        const target = targetAt(editor.state, at);
        editor.setGhost(target && { at, length: target.distance, path: ghostLine(target) });
        return over(target ? 'crosshair' : 'not-allowed');
      },
      down({ at, shift }) {
        const target = targetAt(editor.state, at);
        const ref = target && editor.edit((doc) => addRow(doc, target.figure.entry.ref, target.distance));
        if (ref === undefined) return undefined;
        editor.select([ref]);
        if (!shift) editor.setTool('select');
        return undefined;
      },
    });
    return over('crosshair');
  },
};
