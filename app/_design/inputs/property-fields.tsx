import { type Properties, PROPERTY_DEFAULTS, propertiesSchema } from '@punchline/core';
import { type Fields, getAt } from '@punchline/document';
import { isRead } from '@punchline/inputs';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { NumberField, SelectField } from '../fields/form';
import type { NumberProps } from '../fields/inputs';
import { useField } from '../fields/scope';
import { useInputLabel } from './use-input-label';

interface PropertyField extends Pick<NumberProps, 'unit' | 'step'> {
  readonly symbol?: string;
  readonly options?: readonly (string | number)[];
  /** The message under `swiss.properties` that says what holds while it is empty. */
  readonly derived?: string;
}

const PROPERTY_FIELDS: Record<keyof Properties, PropertyField> = {
  h: { symbol: 'h', unit: 'mm' },
  dx: { symbol: 'd_x', unit: 'mm' },
  dy: { symbol: 'd_y', unit: 'mm' },
  cover: { symbol: 'c', unit: 'mm' },
  fck: { symbol: 'f_{ck}', unit: 'MPa', step: 5 },
  fyk: { symbol: 'f_{yk}', unit: 'MPa', step: 50 },
  rhoX: { symbol: '\\rho_x', unit: '%', step: 0.05 },
  rhoY: { symbol: '\\rho_y', unit: '%', step: 0.05 },
  sigmaCp: { symbol: '\\sigma_{cp}', unit: 'MPa', step: 0.1 },
  soilPressure: { symbol: '\\sigma_{gd}', unit: 'kN/m²', step: 10 },
  concrete: { options: propertiesSchema.shape.concrete.unwrap().options },
  dg: { symbol: 'd_g', unit: 'mm', step: 8 },
  dv: { symbol: 'd_v', unit: 'mm', derived: 'asDepth' },
  level: { options: [...propertiesSchema.shape.level.unwrap().values] },
  spanX: { symbol: 'l_x', unit: 'mm', step: 100 },
  spanY: { symbol: 'l_y', unit: 'mm', step: 100 },
  rsX: { symbol: 'r_{s,x}', unit: 'mm', step: 50 },
  rsY: { symbol: 'r_{s,y}', unit: 'mm', step: 50 },
  mRdX: { symbol: 'm_{Rd,x}', unit: 'kNm/m', step: 10, derived: 'fromRatio' },
  mRdY: { symbol: 'm_{Rd,y}', unit: 'kNm/m', step: 10, derived: 'fromRatio' },
};

/** The slab's own properties, or those of a `support`, which show the slab's while they are empty. */
export function PropertyFields({ slab, support }: { slab: Fields; support?: Fields }): ReactNode {
  const t = useTranslations('workspace.property');
  const swiss = useTranslations('swiss');
  const given = useField(['properties']).value;
  const labelOf = useInputLabel();
  return Object.entries(PROPERTY_FIELDS).map(([name, { options, derived, ...field }]) => {
    const used = isRead(name as keyof Properties, slab, support);
    if (!used && getAt(given, [name]) === undefined) return null;
    const inherited =
      (support ? getAt(slab, ['properties', name]) : undefined) ?? getAt(PROPERTY_DEFAULTS, [name]);
    const common = {
      path: ['properties', name],
      label: labelOf(t(name), used),
    };
    if (!options) {
      return (
        <NumberField
          key={name}
          {...common}
          {...field}
          fallback={typeof inherited === 'number' ? inherited : derived && swiss(`properties.${derived}`)}
        />
      );
    }
    const choices = options.map((value) => ({ value, label: t(`${name}Options.${value}`) }));
    const absent = t(support ? 'asSlab' : 'byDefault', {
      value: choices.find(({ value }) => value === inherited)?.label ?? '',
    });
    return <SelectField key={name} {...common} options={[{ value: undefined, label: absent }, ...choices]} />;
  });
}
