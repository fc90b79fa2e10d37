import { CODE_IDS, type CodeId, type Properties, PROPERTY_DEFAULTS, propertiesSchema } from '@punchline/core';
import { type Fields, getAt } from '@punchline/document';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { NumberField, SelectField } from '../fields/form';
import type { NumberProps } from '../fields/inputs';
import { useField } from '../fields/scope';

export const EUROCODES: readonly CodeId[] = ['en1992-2004', 'din-en1992'];
const ROTATION_CODES = CODE_IDS.filter((code) => !EUROCODES.includes(code));

interface PropertyField extends Pick<NumberProps, 'unit' | 'step'> {
  readonly symbol?: string;
  readonly options?: readonly (string | number)[];
  /** The codes that use it. Without this, all do. */
  readonly codes?: readonly CodeId[];
  readonly foundationsOnly?: boolean;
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
  soilPressure: { symbol: '\\sigma_{gd}', unit: 'kN/m²', step: 10, foundationsOnly: true },
  dg: { symbol: 'd_g', unit: 'mm', codes: ROTATION_CODES },
  spanX: { symbol: 'l_x', unit: 'mm', step: 100, codes: ROTATION_CODES },
  spanY: { symbol: 'l_y', unit: 'mm', step: 100, codes: ROTATION_CODES },
  mRdX: { symbol: 'm_{Rd,x}', unit: 'kNm/m', codes: ROTATION_CODES },
  mRdY: { symbol: 'm_{Rd,y}', unit: 'kNm/m', codes: ROTATION_CODES },
  concrete: { options: propertiesSchema.shape.concrete.unwrap().options, codes: ROTATION_CODES },
  level: { options: [...propertiesSchema.shape.level.unwrap().values], codes: ROTATION_CODES },
  dv: { symbol: 'd_v', unit: 'mm', codes: ROTATION_CODES },
  rsX: { symbol: 'r_{s,x}', unit: 'mm', step: 50, codes: ['sia262-2013', 'mc2010'] },
  rsY: { symbol: 'r_{s,y}', unit: 'mm', step: 50, codes: ['sia262-2013', 'mc2010'] },
};

/** The slab's own properties, or with `overriding` a support's, which show the slab's while they are empty. */
export function PropertyFields({ slab, overriding }: { slab: Fields; overriding?: boolean }): ReactNode {
  const t = useTranslations('workspace.property');
  const given = useField(['properties']).value;
  return Object.entries(PROPERTY_FIELDS).map(([name, { options, codes, foundationsOnly, ...field }]) => {
    const used =
      (codes?.some((code) => code === slab.code) ?? true) && (!foundationsOnly || slab.kind === 'foundation');
    // A value that this code does not use stays in sight, since it stays in the file.
    if (!used && getAt(given, [name]) === undefined) return null;
    const inherited =
      (overriding ? getAt(slab, ['properties', name]) : undefined) ?? getAt(PROPERTY_DEFAULTS, [name]);
    const common = { path: ['properties', name], label: t(name) };
    if (!options) {
      return (
        <NumberField
          key={name}
          {...common}
          {...field}
          fallback={typeof inherited === 'number' ? inherited : undefined}
        />
      );
    }
    const choices = options.map((value) => ({ value, label: t(`${name}Options.${value}`) }));
    const absent = t(overriding ? 'asSlab' : 'byDefault', {
      value: choices.find(({ value }) => value === inherited)?.label ?? '',
    });
    return <SelectField key={name} {...common} options={[{ value: undefined, label: absent }, ...choices]} />;
  });
}
