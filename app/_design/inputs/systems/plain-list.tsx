import { Group } from '@mantine/core';
import { blankValue, type Field, fieldsOf, itemOf } from '@punchline/core';
import type { FieldPath } from '@punchline/document';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { inputFor, useColumn } from '../../fields/columns';
import { useFieldWords } from '../../fields/field-text';
import { type Column, ListTable } from '../../fields/list-table';
import { useList } from '../../fields/scope';
import classes from '../../panels.module.css';
import { EditButton } from '../../section';

/** A table for a system's own list of values, of points, or of groups of values. */
export function PlainList({ path, field }: { path: FieldPath; field: Field }): ReactNode {
  const t = useTranslations('workspace.field');
  const [words, column, { items, offer }] = [useFieldWords(), useColumn(path), useList(path)];
  const item = itemOf(field);
  const itemName = (number: number): string => words.item(field, String(number));
  const inner = item.type === 'point' ? [itemOf(item, 0), itemOf(item, 1)] : fieldsOf(item);
  const columns = inner.map((each, place) =>
    column(item.type === 'point' ? place : each.name, {
      label: (number) => `${itemName(number)} › ${item.type === 'point' ? each.axis : words.label(each)}`,
    }),
  );
  const Input = inputFor(item);
  const whole: Column = {
    head: words.label(field),
    unit: item.unit,
    cell: (line, number) => <Input bare path={line} label={itemName(number)} />,
  };
  return (
    <>
      <h4 className={classes.subhead}>{words.label(field)}</h4>
      <ListTable
        numbered
        path={path}
        columns={columns.length > 0 ? columns : [whole]}
        removeLabel={(number) => t('removeItem', { item: itemName(number) })}
      />
      <Group>
        <EditButton
          label={t('addItem', { item: itemName(items.length + 1) })}
          onClick={() => offer([...items, blankValue(item)])}
        />
      </Group>
    </>
  );
}
