import { Pagination } from '@mantine/core';
import { type FieldPath, type Ref, refOf } from '@punchline/document';
import { IconX } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useEditor, useEditorState } from '../editor-context';
import { EditIcon } from '../section';
import classes from './fields.module.css';
import { useList } from './scope';

const PAGE = 40;

/** Brings a line into sight when it is selected on the plan. */
const reveal = (line: HTMLElement | null): void => void line?.scrollIntoView({ block: 'nearest' });

export interface Column {
  readonly head: ReactNode;
  readonly unit?: string;
  readonly title?: string;
  readonly width?: number;
  readonly cell: (item: FieldPath, number: number) => ReactNode;
}

interface ListTableProps {
  readonly path: FieldPath;
  readonly columns: readonly Column[];
  readonly removeLabel: (number: number) => string;
  /** The fewest items that the list may have. */
  readonly least?: number;
  readonly numbered?: boolean;
  /** The items are on the plan, and entering one selects it there. */
  readonly selectable?: boolean;
}

export function ListTable({
  path,
  columns,
  removeLabel,
  least = 0,
  numbered,
  selectable,
}: ListTableProps): ReactNode {
  const editor = useEditor();
  const selection = useEditorState((state) => state.selection);
  const { items, set } = useList(path);
  const [wantedPage, setPage] = useState(1);
  const pages = Math.ceil(items.length / PAGE);
  const first = (Math.min(wantedPage, pages) - 1) * PAGE;
  if (items.length === 0) return null;

  const remove = (ref: Ref | undefined, index: number): void =>
    ref === undefined ? set(items.toSpliced(index, 1)) : editor.remove([ref]);

  return (
    <>
      <table className={classes.table}>
        <thead>
          <tr>
            {numbered && <td width={18} />}
            {columns.map(({ head, unit, title, width }, index) => (
              <th key={index} title={title} style={{ width }}>
                {head} {unit && <small>{unit}</small>}
              </th>
            ))}
            <td width={22} />
          </tr>
        </thead>
        <tbody>
          {items.slice(first, first + PAGE).map((item, offset) => {
            const index = first + offset;
            const ref = refOf(item);
            const selected = ref !== undefined && selection.has(ref);
            return (
              <tr
                key={ref ?? index}
                ref={selected ? reveal : undefined}
                data-selected={selected ? '' : undefined}
                onFocus={() => selectable && ref !== undefined && editor.select([ref])}
              >
                {numbered && <th scope="row">{index + 1}</th>}
                {columns.map(({ cell }, column) => (
                  <td key={column}>{cell([...path, index], index + 1)}</td>
                ))}
                <td>
                  <EditIcon
                    icon={IconX}
                    label={removeLabel(index + 1)}
                    disabled={items.length <= least}
                    onClick={() => remove(ref, index)}
                  />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <Pagination size="xs" hideWithOnePage total={pages} value={first / PAGE + 1} onChange={setPage} />
    </>
  );
}
