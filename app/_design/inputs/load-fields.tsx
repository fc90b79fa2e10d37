import { Group } from '@mantine/core';
import { COLUMN_POSITIONS, LIMITS, type SupportResult } from '@punchline/core';
import { type Fields, freeLabel, getAt } from '@punchline/document';
import { isRead } from '@punchline/inputs';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { NumberField, SelectField } from '../fields/form';
import { NumberInput, TextInput } from '../fields/inputs';
import { type Column, ListTable } from '../fields/list-table';
import { useField, useList } from '../fields/scope';
import { EditButton } from '../section';
import { Tex } from '../../_shell/typeset';
import classes from '../panels.module.css';
import { StripMoments } from './strip-moments';
import { useInputLabel } from './use-input-label';

const ACTIONS = [
  { name: 'V', symbol: 'V_{Ed}', unit: 'kN' },
  { name: 'Mx', symbol: 'M_x', unit: 'kNm' },
  { name: 'My', symbol: 'M_y', unit: 'kNm' },
] as const;

export function LoadTable(): ReactNode {
  const t = useTranslations('workspace.loads');
  const loads = useList(['loads']);
  const withLoad = (V: unknown): unknown[] => [
    ...loads.items,
    { name: freeLabel('LC', loads.items, 'name'), V },
  ];

  if (loads.items.length === 0) {
    return (
      <>
        <p className={classes.help}>{t('none')}</p>
        <NumberField
          required
          path={['loads', 0, 'V']}
          label={t('first')}
          symbol="V_{Ed}"
          unit="kN"
          offer={(V) => loads.offer(withLoad(V))}
        />
      </>
    );
  }
  const columns: Column[] = [
    {
      head: t('case'),
      cell: (item, number) => <TextInput path={[...item, 'name']} label={t('name', { number })} />,
    },
    ...ACTIONS.map(({ name, symbol, unit }): Column => ({
      head: <Tex>{symbol}</Tex>,
      unit,
      width: 62,
      cell: (item, number) => (
        <NumberInput
          bare
          path={[...item, name]}
          unit={unit}
          step={10}
          fallback={name === 'V' ? undefined : 0}
          label={t(name, { number })}
        />
      ),
    })),
  ];
  return (
    <>
      <ListTable path={['loads']} columns={columns} removeLabel={(number) => t('remove', { number })} />
      <Group>
        <EditButton
          label={t('add')}
          disabled={loads.items.length >= LIMITS.loadsPerSupport}
          onClick={() => loads.set(withLoad(getAt(loads.items.at(-1), ['V']) ?? 0))}
        />
      </Group>
    </>
  );
}

const FACTORS = {
  beta: { symbol: '\\beta', cautious: 1.5, round: Math.ceil },
  ke: { symbol: 'k_e', cautious: 0.65, round: Math.floor },
};

/** β or k_e: a method, or a number, which starts from the present result rounded to the safe side. */
function Eccentricity({ name, result }: { name: keyof typeof FACTORS; result?: SupportResult }): ReactNode {
  const t = useTranslations('workspace.eccentricity');
  const field = useField([name]);
  const { symbol, cautious, round } = FACTORS[name];
  const isGiven = typeof field.value === 'number';
  const options = [undefined, 'approximate', 'refined', 'given'].map((value) => ({
    value,
    label: t(value ?? 'automatic'),
  }));

  function choose(method: string | undefined): void {
    const present = round(Number(((result?.values[name] ?? cautious) * 100).toFixed(6))) / 100;
    if (method !== 'given') field.set(method);
    else if (field.offer(present)) field.set(cautious);
  }

  return (
    <>
      <SelectField
        path={[name]}
        label={t(`${name}.method`)}
        value={isGiven ? 'given' : undefined}
        options={options}
        onChange={choose}
      />
      {isGiven && (
        <NumberField required path={[name]} label={t(`${name}.value`)} symbol={symbol} step={0.05} />
      )}
    </>
  );
}

interface EffectsProps {
  readonly slab: Fields;
  readonly support: Fields;
  readonly result?: SupportResult;
}

export function LoadEffects({ slab, support, result }: EffectsProps): ReactNode {
  const t = useTranslations('workspace.eccentricity');
  const labelOf = useInputLabel();
  const readsPin = isRead('aCrit', slab, support);
  const position = useField(['position']).value;
  const aCrit = useField(['aCrit']).value;
  const found = position === undefined ? result?.position : undefined;
  const positions = [
    { value: undefined, label: found ? t('found', { position: t(`positions.${found}`) }) : t('fromPlan') },
    ...COLUMN_POSITIONS.map((value) => ({ value, label: t(`positions.${value}`) })),
  ];
  return (
    <>
      <StripMoments isUsed={isRead('mSd', slab, support)} />
      <Eccentricity name={isRead('beta', slab, support) ? 'beta' : 'ke'} result={result} />
      <SelectField path={['position']} label={t('position')} options={positions} />
      {(readsPin || aCrit !== undefined) && (
        <NumberField
          path={['aCrit']}
          label={labelOf(t('aCrit'), readsPin)}
          symbol="a_\mathrm{crit}"
          unit="mm"
          fallback={t('iterated')}
        />
      )}
    </>
  );
}
