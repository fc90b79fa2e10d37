import { type KeyboardEvent, useMemo, useState } from 'react';
import { useEditor } from '../../_design/editor-context';
import { COLUMN_IDS, type ColumnId, type Line } from './columns';

export interface Place {
  readonly line: number;
  readonly column: number;
}

/** The current cell of the table, and the block between it and the cell where the selection began. */
export interface Cursor {
  readonly at?: Place;
  readonly lines: readonly Line[];
  readonly columns: readonly ColumnId[];
  covers(place: Place): boolean;
  moveTo(place: Place, extend?: boolean): void;
  /** Returns whether the key was one that moves. */
  press(event: KeyboardEvent): boolean;
}

const PAGE = 8;
const STEPS: Readonly<Record<string, readonly [lines: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
  Home: [0, -COLUMN_IDS.length],
  End: [0, COLUMN_IDS.length],
};

const clamp = (value: number, count: number): number => Math.max(0, Math.min(count - 1, value));
const span = (a: number, b: number): [number, number] => [Math.min(a, b), Math.max(a, b) + 1];

/** It holds lines by their keys, so it stays on them when sorting or a colleague's edit moves them. */
export function useCursor(lines: readonly Line[]): Cursor {
  const editor = useEditor();
  const [held, setHeld] = useState<{
    keys: readonly string[];
    key: string;
    column: number;
    from: string;
    fromColumn: number;
  }>();
  const places = useMemo(() => new Map(lines.map(({ key }, index) => [key, index])), [lines]);
  const line = places.get(held?.key ?? '');
  const at = held && line !== undefined ? { line, column: held.column } : undefined;
  const keys = useMemo(() => new Set(held?.keys), [held]);
  const [left, right] = held && at ? span(held.column, held.fromColumn) : [0, 0];

  function hold(to: Place, from: Place): void {
    const [target, start] = [lines[to.line], lines[from.line]];
    if (!target || !start) return;
    const block = lines.slice(...span(to.line, from.line));
    setHeld({
      keys: block.map(({ key }) => key),
      key: target.key,
      column: to.column,
      from: start.key,
      fromColumn: from.column,
    });
    editor.select(block.map(({ entry }) => entry.ref));
  }

  function moveTo(place: Place, extend = false): void {
    const to = { line: clamp(place.line, lines.length), column: clamp(place.column, COLUMN_IDS.length) };
    hold(to, extend && held ? { line: places.get(held.from) ?? to.line, column: held.fromColumn } : to);
  }

  return {
    at,
    lines: useMemo(() => lines.filter(({ key }) => keys.has(key)), [lines, keys]),
    columns: COLUMN_IDS.slice(left, right),
    covers: (place) => place.column >= left && place.column < right && keys.has(lines[place.line]?.key ?? ''),
    moveTo,
    press(event) {
      const far = event.ctrlKey || event.metaKey;
      const step = STEPS[event.key];
      const { line: row, column } = at ?? { line: 0, column: 1 };
      if (far && event.key === 'a') hold({ line: 0, column }, { line: lines.length - 1, column });
      else if (!step) return false;
      else {
        const times = !at ? 0 : far ? Math.max(lines.length, COLUMN_IDS.length) : 1;
        moveTo({ line: row + step[0] * times, column: column + step[1] * times }, event.shiftKey);
      }
      return true;
    },
  };
}
