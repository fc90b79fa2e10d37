import { Group } from '@mantine/core';
import { LIMITS } from '@punchline/core';
import { freeLabel, getAt } from '@punchline/document';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { NumberInput, TextInput } from '../../fields/inputs';
import { type Column, ListTable } from '../../fields/list-table';
import { useList } from '../../fields/scope';
import { EditButton } from '../../section';
import { Tex } from '../../../_shell/typeset';
import classes from '../../panels.module.css';

const ACTIONS = [
  { name: 'parallel', symbol: 'v_{\\parallel}', unit: 'kN/m' },
  { name: 'perpendicular', symbol: 'v_{\\perp}', unit: 'kN/m' },
  { name: 'normal', symbol: 'n', unit: 'kN/m', fallback: 0 },
  { name: 'moment', symbol: 'm', unit: 'kNm/m', fallback: 0 },
] as const;

export function JointLoads(): ReactNode {
  const t = useTranslations('swiss.joint.loads');
  const { items, set } = useList(['loads']);
  // No method covers a moment. Its column is there to clear one that a file brought.
  const hasMoment = items.some((load) => getAt(load, ['moment']) !== undefined);
  const columns: Column[] = [
    {
      head: t('case'),
      cell: (item, number) => <TextInput path={[...item, 'name']} label={t('name', { number })} />,
    },
    ...ACTIONS.filter(({ name }) => hasMoment || name !== 'moment').map(
      ({ name, symbol, ...input }): Column => ({
        head: <Tex>{symbol}</Tex>,
        unit: input.unit,
        width: hasMoment ? 52 : 62,
        cell: (item, number) => (
          <NumberInput bare step={10} path={[...item, name]} label={t(name, { number })} {...input} />
        ),
      }),
    ),
  ];
  return (
    <>
      <ListTable path={['loads']} columns={columns} removeLabel={(number) => t('remove', { number })} />
      <p className={classes.help}>{t('help')}</p>
      <Group>
        <EditButton
          label={t('add')}
          disabled={items.length >= LIMITS.loadsPerSupport}
          onClick={() =>
            set([...items, { name: freeLabel('LC', items, 'name'), parallel: 0, perpendicular: 0 }])
          }
        />
      </Group>
    </>
  );
}
