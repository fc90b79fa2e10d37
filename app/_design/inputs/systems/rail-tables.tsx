import { Group } from '@mantine/core';
import { type FieldPath, getAt, isFields } from '@punchline/document';
import { IconRestore } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useColumn } from '../../fields/columns';
import { SelectInput } from '../../fields/inputs';
import { type Column, ListTable } from '../../fields/list-table';
import { useField, useList } from '../../fields/scope';
import { EditButton } from '../../section';
import classes from '../../panels.module.css';

/** A list that has at most one item for each rail. Rails count from 1 here, and from 0 in the design. */
function useRailList(path: FieldPath, label: (number: number) => string) {
  const t = useTranslations('swiss.rails');
  const list = useList(path);
  const count = useField(['reinforcement', 'rails']).value;
  const rails = Array.from({ length: Math.min(Number(count) || 0, 300) }, (_, index) => index);
  const taken = new Set(list.items.map((item) => getAt(item, ['index'])));
  const options = rails.map((value) => ({ value, label: String(value + 1), disabled: taken.has(value) }));
  const railColumn: Column = {
    head: t('rail'),
    width: 64,
    cell: (item, number) => <SelectInput path={[...item, 'index']} label={label(number)} options={options} />,
  };
  return { ...list, railColumn, free: rails.find((index) => !taken.has(index)) };
}

/** The rails that differ from the others. Dragging a rail on the plan writes the same list. */
export function AdjustedRails({ path }: { path: FieldPath }): ReactNode {
  const t = useTranslations('swiss.rails.adjusted');
  const { items, set, railColumn, free } = useRailList(path, (number) => t('rail', { number }));
  const column = useColumn(path);
  const columns = [
    railColumn,
    column('rotation', { label: (number) => t('turnOf', { number }) }),
    column('extraStuds', { label: (number) => t('studsOf', { number }) }),
  ];
  return (
    <>
      <p className={classes.help}>{t('help')}</p>
      <ListTable path={path} columns={columns} removeLabel={(number) => t('remove', { number })} />
      <Group gap={4}>
        <EditButton
          label={t('add')}
          disabled={free === undefined}
          onClick={() => set([...items, { index: free }])}
        />
        {items.some(isFields) && (
          <EditButton icon={IconRestore} label={t('reset')} onClick={() => set(undefined)} />
        )}
      </Group>
    </>
  );
}

/** The first stud of single rails as measured on site. */
export function MeasuredRails({ path }: { path: FieldPath }): ReactNode {
  const t = useTranslations('swiss.rails.asBuilt');
  const { items, offer, railColumn, free } = useRailList(path, (number) => t('rail', { number }));
  const first = useField(['reinforcement', 'first']).value;
  const measured = useColumn(path)('first', { label: (number) => t('firstOf', { number }) });
  return (
    <>
      <ListTable
        path={path}
        columns={[railColumn, measured]}
        removeLabel={(number) => t('remove', { number })}
      />
      <Group>
        <EditButton
          label={t('add')}
          disabled={free === undefined}
          onClick={() => offer([...items, { index: free, first }])}
        />
      </Group>
    </>
  );
}
