import { NativeSelect } from '@mantine/core';
import { fieldAt, OWN_PINS, pinsOf, supportSchema, type SystemId } from '@punchline/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFieldWords } from '../../_design/fields/field-text';

export type Pins = Readonly<Record<string, string | number | undefined>>;

interface PinFieldsProps {
  readonly system: SystemId;
  readonly pins: Pins;
  readonly onChange: (pins: Pins) => void;
}

/** The choices that a system lets the user take from automatic design. */
export function PinFields({ system, pins, onChange }: PinFieldsProps): ReactNode {
  const t = useTranslations('automatic.pins');
  const words = useFieldWords();
  return Object.entries(pinsOf(system)).map(([name, { values, usual }]) => {
    const field = OWN_PINS.has(name) ? fieldAt(supportSchema, ['reinforcement', name], system) : undefined;
    const textOf = (value: string | number): string => (field ? words.choice(field, value) : `Ø ${value} mm`);
    return (
      <NativeSelect
        key={name}
        size="xs"
        label={field ? words.label(field) : t('diameter')}
        value={String(pins[name] ?? '')}
        data={[
          { value: '', label: usual === undefined ? t('free') : t('kept', { usual: textOf(usual) }) },
          ...values.map((value) => ({ value: String(value), label: textOf(value) })),
        ]}
        onChange={({ currentTarget }) =>
          onChange({ ...pins, [name]: values.find((value) => String(value) === currentTarget.value) })
        }
      />
    );
  });
}
