import { Group } from '@mantine/core';
import { DRILLING_METHODS, LIMITS, ROD_SIZES, ROD_STEELS } from '@punchline/core';
import { addRow, getAt, type SupportEntry } from '@punchline/document';
import { isRead } from '@punchline/inputs';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditor, useEditorState } from '../../editor-context';
import { FlagField, NumberField, SelectField } from '../../fields/form';
import { FlagInput, NumberInput, type Option } from '../../fields/inputs';
import { type Column, ListTable } from '../../fields/list-table';
import { useList } from '../../fields/scope';
import { EditButton } from '../../section';
import { useInputLabel } from '../use-input-label';

const ROWS = ['reinforcement', 'rows'];

function RowTable({ entry }: { entry: SupportEntry }): ReactNode {
  const t = useTranslations('workspace.rows');
  const editor = useEditor();
  const { items } = useList(ROWS);
  const column = (name: string, more: Omit<Column, 'head'>): Column => ({
    head: t(`${name}.head`),
    title: t(`${name}.help`),
    ...more,
  });
  const columns = [
    column('distance', {
      unit: 'mm',
      width: 76,
      cell: (row, number) => (
        <NumberInput bare unit="mm" path={[...row, 'distance']} label={t('distance.label', { number })} />
      ),
    }),
    column('count', {
      cell: (row, number) => (
        <NumberInput bare path={[...row, 'count']} label={t('count.label', { number })} />
      ),
    }),
    column('offset', {
      unit: 'mm',
      width: 72,
      cell: (row, number) => (
        <NumberInput
          bare
          unit="mm"
          fallback={0}
          path={[...row, 'offset']}
          label={t('offset.label', { number })}
        />
      ),
    }),
    column('avoid', {
      width: 44,
      cell: (row, number) => (
        <FlagInput path={[...row, 'avoidOpenings']} label={t('avoid.label', { number })} />
      ),
    }),
  ];

  function add(): void {
    const ref = editor.edit((doc) => addRow(doc, entry.ref));
    if (ref !== undefined) editor.select([ref]);
  }

  return (
    <>
      <ListTable
        numbered
        selectable
        path={ROWS}
        columns={columns}
        removeLabel={(number) => t('remove', { number })}
      />
      <Group>
        <EditButton
          label={t('add')}
          disabled={!entry.support || items.length >= LIMITS.rowsPerSupport}
          onClick={add}
        />
      </Group>
    </>
  );
}

const plainOptions = (values: readonly string[]): Option<string>[] =>
  values.map((value) => ({ value, label: value }));

export function RodsForm({ entry }: { entry: SupportEntry }): ReactNode {
  const t = useTranslations('workspace.rods');
  const methods = DRILLING_METHODS.map((value) => ({ value, label: t(`methods.${value}`) }));
  return (
    <>
      <SelectField path={['reinforcement', 'size']} label={t('size')} options={plainOptions(ROD_SIZES)} />
      <SelectField path={['reinforcement', 'steel']} label={t('steel')} options={plainOptions(ROD_STEELS)} />
      <SelectField path={['reinforcement', 'drilling']} label={t('drilling')} options={methods} />
      <RowTable entry={entry} />
    </>
  );
}

export function LinksForm({ entry }: { entry: SupportEntry }): ReactNode {
  const t = useTranslations('workspace.reinforcement');
  const swiss = useTranslations('swiss.links');
  const labelOf = useInputLabel();
  const isUsed = useEditorState((state) => isRead('wellAnchored', state.slab?.fields ?? {}, entry.fields));
  const anchored = ['reinforcement', 'wellAnchored'];
  return (
    <>
      <NumberField
        path={['reinforcement', 'diameter']}
        label={t('diameter')}
        symbol="\varnothing"
        unit="mm"
        step={2}
      />
      {(isUsed || getAt(entry.fields, anchored) === true) && (
        <FlagField path={anchored} label={labelOf(swiss('wellAnchored'), isUsed)} />
      )}
      <RowTable entry={entry} />
    </>
  );
}
