import { Group } from '@mantine/core';
import { LIMITS } from '@punchline/core';
import { IconMinus } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FlagField, NumberField } from '../../fields/form';
import { useField, useList } from '../../fields/scope';
import { EditButton } from '../../section';

const at = (...path: (string | number)[]): (string | number)[] => ['reinforcement', ...path];

export function RailsForm(): ReactNode {
  const t = useTranslations('workspace');
  const first = useField(at('first')).value;
  const spacings = useList(at('spacings'));
  const { items } = spacings;
  return (
    <>
      <NumberField
        path={at('diameter')}
        label={t('reinforcement.diameter')}
        symbol="\varnothing"
        unit="mm"
        step={2}
      />
      <NumberField path={at('rails')} label={t('rails.count')} symbol="n" />
      <NumberField path={at('first')} label={t('rails.first')} symbol="s_0" unit="mm" />
      {items.map((_, index) => (
        <NumberField
          key={index}
          path={at('spacings', index)}
          label={t('rails.spacing', { number: index + 2 })}
          symbol={`s_{${index + 1}}`}
          unit="mm"
        />
      ))}
      <Group gap={4}>
        <EditButton
          label={t('rails.add')}
          disabled={items.length >= LIMITS.rowsPerSupport - 1}
          onClick={() => spacings.offer([...items, items.at(-1) ?? first])}
        />
        <EditButton
          icon={IconMinus}
          label={t('rails.remove')}
          disabled={items.length === 0}
          onClick={() => spacings.set(items.slice(0, -1))}
        />
      </Group>
      <NumberField
        path={at('headCover')}
        label={t('rails.headCover')}
        unit="mm"
        fallback={t('rails.asCover')}
      />
      <NumberField path={at('offset')} label={t('rails.offset')} unit="mm" fallback={0} />
      <FlagField path={at('avoidOpenings')} label={t('rails.avoid')} />
    </>
  );
}
