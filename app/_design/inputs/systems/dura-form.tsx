import { defaultDuraParts, isWall, supportSchema } from '@punchline/core';
import { getAt, type SupportEntry } from '@punchline/document';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useEditorState } from '../../editor-context';
import { FlagField, NumberField } from '../../fields/form';
import type { NumberProps } from '../../fields/inputs';
import { OptionalPart } from '../../fields/optional-part';

type Input = Pick<NumberProps, 'unit' | 'step' | 'fallback'> & { readonly symbol?: string };

const PARTS = {
  cages: {
    diameter: { symbol: '\\varnothing', unit: 'mm', step: 2 },
    legs: { symbol: 'n' },
    spacing: { symbol: 's', unit: 'mm' },
    extent: { unit: 'mm', step: 50 },
  },
  sElements: {
    diameter: { symbol: '\\varnothing', unit: 'mm', step: 2 },
    legs: { symbol: 'n' },
    angle: { symbol: '\\beta', unit: '°', step: 5 },
    extent: { unit: 'mm' },
    rotation: { unit: '°', step: 5, fallback: 0 },
  },
  head: {
    cx: { symbol: 'c_x', unit: 'mm', step: 50 },
    cy: { symbol: 'c_y', unit: 'mm', step: 50 },
    height: { symbol: 'h_p', unit: 'mm' },
    level: { symbol: 'h_{zp}', unit: 'mm' },
  },
} satisfies Record<string, Record<string, Input>>;

export function DuraForm({ entry }: { entry: SupportEntry }): ReactNode {
  const t = useTranslations('swiss.dura');
  const slab = useEditorState((state) => state.settled.slab?.slab);
  const bare = supportSchema.safeParse({ ...entry.fields, reinforcement: undefined }).data;
  const starters = slab && bare && defaultDuraParts(slab, bare);
  const has = (part: string): boolean => getAt(entry.fields, ['reinforcement', part]) !== undefined;
  const obstacles = {
    cages: undefined,
    sElements: has('head') ? t('notWithHead') : undefined,
    head: bare && isWall(bare.shape) ? t('notOnWall') : has('sElements') ? t('notWithSElements') : undefined,
  };
  return (Object.keys(PARTS) as (keyof typeof PARTS)[]).map((part) => (
    <OptionalPart
      key={part}
      path={['reinforcement', part]}
      label={t(`${part}.title`)}
      starter={starters?.[part]}
      obstacle={obstacles[part]}
    >
      {Object.entries<Input>(PARTS[part]).map(([name, input]) => (
        <NumberField
          key={name}
          path={['reinforcement', part, name]}
          label={t(`${part}.${name}`)}
          {...input}
        />
      ))}
      {part === 'sElements' && (
        <FlagField path={['reinforcement', part, 'avoidOpenings']} label={t('sElements.avoidOpenings')} />
      )}
    </OptionalPart>
  ));
}
