import type { Shape } from '@punchline/core';
import { getAt } from '@punchline/document';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { NumberField, SelectField } from '../fields/form';
import { useField } from '../fields/scope';

/** The sizes of each shape, with their symbols. */
export const SIZES: Record<Shape['type'], Readonly<Record<string, string>>> = {
  rectangle: { cx: 'c_x', cy: 'c_y' },
  circle: { diameter: 'D' },
  'wall-end': { thickness: 't' },
  'wall-corner': { thickness: 't' },
};
const TYPES = Object.keys(SIZES) as Shape['type'][];

/** Another shape of about the same size. */
export function reshaped(shape: unknown, type: Shape['type']): object {
  const size =
    ['cx', 'diameter', 'thickness'].map((name) => getAt(shape, [name])).find(Number.isFinite) ?? 400;
  const sizes = Object.fromEntries(Object.keys(SIZES[type]).map((name) => [name, size]));
  return { type, ...sizes, rotation: type === 'circle' ? undefined : getAt(shape, ['rotation']) };
}

export function ShapeFields(): ReactNode {
  const t = useTranslations('workspace.shape');
  const shape = useField(['shape']);
  const type = TYPES.find((known) => known === getAt(shape.value, ['type']));
  return (
    <>
      <SelectField
        path={['shape', 'type']}
        label={t('type')}
        options={TYPES.map((value) => ({ value, label: t(`types.${value}`) }))}
        onChange={(next) => shape.set(reshaped(shape.value, next))}
      />
      {Object.entries(type ? SIZES[type] : {}).map(([name, symbol]) => (
        <NumberField key={name} path={['shape', name]} label={t(name)} symbol={symbol} unit="mm" step={10} />
      ))}
      {type !== 'circle' && (
        <NumberField
          path={['shape', 'rotation']}
          label={t('rotation')}
          symbol="\alpha"
          unit="°"
          step={15}
          fallback={0}
        />
      )}
    </>
  );
}
