import { Group } from '@mantine/core';
import { LIMITS } from '@punchline/core';
import { type FieldPath, isFields } from '@punchline/document';
import { IconMinus } from '@tabler/icons-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { NumberField } from '../../fields/form';
import { useField, useList } from '../../fields/scope';
import { EditButton } from '../../section';

/** A single rail's turn counts from its even place, which another number of rails moves. So they start even again. */
export function RailCount({ path }: { path: FieldPath }): ReactNode {
  const reinforcement = useField(['reinforcement']);
  const count = useField(path);

  function offer(rails: unknown) {
    const { value } = reinforcement;
    if (!isFields(value) || value.adjusted === undefined) return count.offer(rails);
    return reinforcement.offer({ ...value, rails, adjusted: undefined });
  }

  return <NumberField path={path} offer={offer} />;
}

export function StudSpacings({ path }: { path: FieldPath }): ReactNode {
  const t = useTranslations('workspace.rails');
  const first = useField(['reinforcement', 'first']).value;
  const { items, offer, set } = useList(path);
  return (
    <>
      {items.map((_, index) => (
        <NumberField
          key={index}
          path={[...path, index]}
          label={t('spacing', { number: index + 2 })}
          symbol={`s_${index + 1}`}
        />
      ))}
      <Group gap={4}>
        <EditButton
          label={t('add')}
          disabled={items.length >= LIMITS.rowsPerSupport - 1}
          onClick={() => offer([...items, items.at(-1) ?? first])}
        />
        <EditButton
          icon={IconMinus}
          label={t('remove')}
          disabled={items.length === 0}
          onClick={() => set(items.slice(0, -1))}
        />
      </Group>
    </>
  );
}
