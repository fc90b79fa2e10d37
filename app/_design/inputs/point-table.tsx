import { LIMITS, openingSchema } from '@punchline/core';
import { between, cyclic, fromPair, toPair } from '@punchline/geometry';
import type { FieldPath } from '@punchline/document';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useColumn } from '../fields/columns';
import { type Column, ListTable } from '../fields/list-table';
import { useField } from '../fields/scope';
import { EditIcon } from '../section';

/** The corners of the outline at `path`. */
export function PointTable({ path }: { path: FieldPath }): ReactNode {
  const t = useTranslations('workspace.points');
  const field = useField(path);
  const column = useColumn(path);
  const points = openingSchema.shape.outline.safeParse(field.value).data;

  function insertAfter(index: number): void {
    if (!points) return;
    const middle = between(fromPair(cyclic(points, index)), fromPair(cyclic(points, index + 1)), 0.5);
    field.set(points.toSpliced(index + 1, 0, toPair(middle)));
  }

  const coordinates = ['x', 'y'].map((axis, place) =>
    column(place, { label: (number) => t('coordinate', { axis, number }) }),
  );
  const insert: Column = {
    head: null,
    width: 22,
    cell: (_, number) => (
      <EditIcon
        label={t('insert', { number })}
        disabled={!points || points.length >= LIMITS.outlinePoints}
        onClick={() => insertAfter(number - 1)}
      />
    ),
  };
  return (
    <ListTable
      numbered
      least={3}
      path={path}
      columns={[...coordinates, insert]}
      removeLabel={(number) => t('remove', { number })}
    />
  );
}
