import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { useEditorState } from '../../_design/editor-context';
import { type ColumnId, COLUMNS } from './columns';
import classes from './table.module.css';
import { useTableText } from './use-table-text';

interface CellEditorProps {
  readonly column: ColumnId;
  readonly start: string;
  /** Stores the text, or returns false. */
  onCommit(text: string): boolean;
  /** `key` is the one that ended the entry. */
  onClose(key?: string): void;
}

/** Keeps what is typed to itself until Enter, Tab or blur. A refused text stays, to be corrected. */
export function CellEditor({ column, start, onCommit, onClose }: CellEditorProps): ReactNode {
  const { titleOf, nameOf } = useTableText();
  const slab = useEditorState((state) => state.slab?.slab);
  const [text, setText] = useState(start);
  const closed = useRef(false);
  const names = COLUMNS[column].choices?.(slab).map((choice) => nameOf(column, choice));

  function close(key?: string): void {
    if (closed.current || (key !== 'Escape' && !onCommit(text))) return;
    closed.current = true;
    onClose(key);
  }

  const common = {
    autoFocus: true,
    className: classes.editor,
    'aria-label': titleOf(column),
    value: text,
    onChange: (event: { currentTarget: { value: string } }) => setText(event.currentTarget.value),
    onBlur: () => close(),
    onKeyDown(event: KeyboardEvent) {
      if (!['Enter', 'Tab', 'Escape', ...(names ? [] : ['ArrowUp', 'ArrowDown'])].includes(event.key)) return;
      event.preventDefault();
      close(event.key);
    },
  };
  if (!names) return <input {...common} autoComplete="off" spellCheck={false} />;
  return (
    <select {...common}>
      {[...new Set([start, ...names])].map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}
