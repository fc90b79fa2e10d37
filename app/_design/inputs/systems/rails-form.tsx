import { Group } from '@mantine/core';
import { ANCOPLUS_DIAMETERS, LIMITS } from '@punchline/core';
import { getAt, isFields } from '@punchline/document';
import { IconMinus } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FlagField, NumberField, SelectField } from '../../fields/form';
import { useField, useList } from '../../fields/scope';
import { EditButton } from '../../section';
import { AdjustedRails, MeasuredRails } from './rail-tables';

const at = (...path: (string | number)[]): (string | number)[] => ['reinforcement', ...path];

/** A single rail's turn counts from its even place, which another number of rails moves. So they start even again. */
function RailCount(): ReactNode {
  const t = useTranslations('workspace.rails');
  const reinforcement = useField(at());
  const count = useField(at('rails'));

  function offer(rails: unknown) {
    const { value } = reinforcement;
    if (!isFields(value) || value.adjusted === undefined) return count.offer(rails);
    return reinforcement.offer({ ...value, rails, adjusted: undefined });
  }

  return <NumberField path={at('rails')} label={t('count')} symbol="n" offer={offer} />;
}

function RailLayout(): ReactNode {
  const t = useTranslations();
  const first = getAt(useField(at()).value, ['first']);
  const spacings = useList(at('spacings'));
  const { items } = spacings;
  return (
    <>
      <RailCount />
      <NumberField path={at('first')} label={t('workspace.rails.first')} symbol="s_0" unit="mm" />
      {items.map((_, index) => (
        <NumberField
          key={index}
          path={at('spacings', index)}
          label={t('workspace.rails.spacing', { number: index + 2 })}
          symbol={`s_{${index + 1}}`}
          unit="mm"
        />
      ))}
      <Group gap={4}>
        <EditButton
          label={t('workspace.rails.add')}
          disabled={items.length >= LIMITS.rowsPerSupport - 1}
          onClick={() => spacings.offer([...items, items.at(-1) ?? first])}
        />
        <EditButton
          icon={IconMinus}
          label={t('workspace.rails.remove')}
          disabled={items.length === 0}
          onClick={() => spacings.set(items.slice(0, -1))}
        />
      </Group>
      <NumberField
        path={at('headCover')}
        label={t('workspace.rails.headCover')}
        unit="mm"
        fallback={t('workspace.rails.asCover')}
      />
      <NumberField path={at('rotation')} label={t('swiss.rails.rotation')} unit="°" step={5} fallback={0} />
      <NumberField path={at('offset')} label={t('workspace.rails.offset')} unit="mm" fallback={0} />
      <FlagField path={at('avoidOpenings')} label={t('workspace.rails.avoid')} />
      <FlagField path={at('trim')} label={t('swiss.rails.trim')} />
      <FlagField path={at('allRound')} label={t('swiss.rails.allRound')} />
    </>
  );
}

export function StudsForm(): ReactNode {
  const t = useTranslations('workspace.reinforcement');
  return (
    <>
      <NumberField path={at('diameter')} label={t('diameter')} symbol="\varnothing" unit="mm" step={2} />
      <RailLayout />
      <AdjustedRails />
    </>
  );
}

export function AncoplusForm(): ReactNode {
  const t = useTranslations('swiss.ancoplus');
  const diameters = ANCOPLUS_DIAMETERS.map((value) => ({ value, label: t('millimetres', { value }) }));
  return (
    <>
      <SelectField path={at('diameter')} label={t('diameter')} options={diameters} />
      <RailLayout />
      <NumberField path={at('height')} label={t('height')} unit="mm" fallback={t('toCover')} />
      <NumberField path={at('angle')} label={t('angle')} unit="°" fallback={90} />
      <AdjustedRails />
      <MeasuredRails />
    </>
  );
}
