import type { BarGrid } from '@punchline/core';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { NumberField } from '../fields/form';
import { OptionalPart } from '../fields/optional-part';

export const STARTER_BARS: BarGrid = { at: [0, 0], spacingX: 150, spacingY: 150, diameter: 14 };

/** The grid of bars in an existing slab, for the slab or for one support. */
export function BarFields({
  label,
  starter = STARTER_BARS,
}: {
  label: string;
  starter?: BarGrid;
}): ReactNode {
  const t = useTranslations('editor.bars');
  const length = (name: string, symbol: string, ...path: (string | number)[]): ReactNode => (
    <NumberField path={['existingBars', ...path]} label={t(name)} symbol={symbol} unit="mm" />
  );
  return (
    <OptionalPart path={['existingBars']} label={label} starter={starter}>
      {length('x', 'x', 'at', 0)}
      {length('y', 'y', 'at', 1)}
      {length('spacingX', 's_x', 'spacingX')}
      {length('spacingY', 's_y', 'spacingY')}
      {length('diameter', '\\varnothing', 'diameter')}
      <NumberField
        path={['existingBars', 'rotation']}
        label={t('rotation')}
        symbol="\alpha"
        unit="°"
        fallback={0}
      />
    </OptionalPart>
  );
}
