import { Group, NativeSelect } from '@mantine/core';
import type { SupportResult } from '@punchline/core';
import {
  asBuiltEdit,
  type FieldEdit,
  getAt,
  itemsOf,
  refOf,
  type SupportEntry,
  toPosition,
} from '@punchline/document';
import { IconX } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useHighlight } from '../checks/highlight';
import { useEditor, useEditorState } from '../editor-context';
import fields from '../fields/fields.module.css';
import { NumberInput } from '../fields/inputs';
import { EditButton, EditIcon } from '../section';
import classes from '../panels.module.css';

const ROWS = ['reinforcement', 'rows'];
/** Each list of a row, and the field of its records that holds the two numbers. */
const LISTS = { moved: 'by', asBuilt: 'at' } as const;
type List = keyof typeof LISTS;

interface RecordsProps {
  readonly entry: SupportEntry;
  readonly result?: SupportResult;
}

/** Row and place, counted from 1. */
const rodName = (row: number, index: unknown): string => `${row + 1}.${Number(index) + 1}`;

function RecordTable({ entry, result, list }: RecordsProps & { list: List }): ReactNode {
  const t = useTranslations(`editor.site.${list}`);
  const editor = useEditor();
  const highlight = useHighlight();
  const records = itemsOf(getAt(entry.fields, ROWS)).flatMap((fieldsOfRow, row) =>
    itemsOf(fieldsOfRow[list]).map((record, place) => ({ record, row, path: [...ROWS, row, list, place] })),
  );
  if (records.length === 0) return null;
  return (
    <table className={fields.table}>
      <thead>
        <tr>
          <th style={{ width: 64 }}>{t('title')}</th>
          {['x', 'y'].map((axis) => (
            <th key={axis}>
              {t('head', { axis })} <small>mm</small>
            </th>
          ))}
          <td width={22} />
        </tr>
      </thead>
      <tbody>
        {records.map(({ record, row, path }) => {
          const rod = rodName(row, record.index);
          const element =
            result?.elements.findIndex((each) => each.row === row && each.index === record.index) ?? -1;
          return (
            <tr key={path.join()} {...highlight(element < 0 ? [] : [element])} tabIndex={undefined}>
              <th scope="row">{rod}</th>
              {['x', 'y'].map((axis, place) => (
                <td key={axis}>
                  <NumberInput bare path={[...path, LISTS[list], place]} label={t('field', { axis, rod })} />
                </td>
              ))}
              <td>
                <EditIcon
                  icon={IconX}
                  label={t('remove', { rod })}
                  onClick={() => editor.remove([refOf(record) ?? ''])}
                />
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** Starts a record for a rod, at the place where it is now. */
function NewRecord({ entry, result }: RecordsProps): ReactNode {
  const t = useTranslations('editor.site');
  const editor = useEditor();
  const highlight = useHighlight();
  const [chosen, setChosen] = useState(0);
  const readOnly = useEditorState((state) => state.readOnly);
  const elements = result?.elements ?? [];
  const rod = elements[chosen] ?? elements[0];
  const row = itemsOf(getAt(entry.fields, ROWS))[rod?.row ?? -1];
  const ref = refOf(row);
  if (readOnly || !rod || !row || !ref) return null;
  const has = (list: List): boolean => itemsOf(row[list]).some(({ index }) => index === rod.index);
  const move: FieldEdit = {
    ref,
    path: ['moved'],
    value: [...itemsOf(row.moved), { index: rod.index, by: [0, 0] }],
  };

  return (
    <Group gap={2} wrap="nowrap" {...highlight([chosen])} tabIndex={undefined}>
      <NativeSelect
        size="xs"
        w={72}
        classNames={{ input: fields.input }}
        aria-label={t('rod')}
        value={elements.indexOf(rod)}
        data={elements.map((each, index) => ({ value: String(index), label: rodName(each.row, each.index) }))}
        onChange={(event) => {
          setChosen(Number(event.currentTarget.value));
          editor.setHighlight([Number(event.currentTarget.value)]);
        }}
      />
      <EditButton
        label={t('moved.add')}
        disabled={has('moved') || has('asBuilt')}
        onClick={() => editor.commitDraft([move])}
      />
      <EditButton
        label={t('asBuilt.add')}
        disabled={has('asBuilt')}
        onClick={() => editor.commitDraft([asBuiltEdit(editor.doc, ref, rod.index, toPosition(rod))])}
      />
    </Group>
  );
}

export function RodRecords(props: RecordsProps): ReactNode {
  const t = useTranslations('editor.site');
  return (
    <>
      <h4 className={classes.subhead}>{t('rods')}</h4>
      <RecordTable {...props} list="moved" />
      <RecordTable {...props} list="asBuilt" />
      <NewRecord {...props} />
    </>
  );
}
