import { fieldsOf, type Properties, PROPERTY_DEFAULTS } from '@punchline/core';
import { type Fields, getAt } from '@punchline/document';
import { isRead } from '@punchline/inputs';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFieldWords } from '../fields/field-text';
import { NumberField, SelectField } from '../fields/form';
import { choicesOf } from '../fields/inputs';
import { useDescription, useField } from '../fields/scope';
import { useInputLabel } from './use-input-label';

/** The slab's own properties, or those of a `support`, which show the slab's while they are empty. */
export function PropertyFields({ slab, support }: { slab: Fields; support?: Fields }): ReactNode {
  const t = useTranslations('workspace.property');
  const [words, labelOf] = [useFieldWords(), useInputLabel()];
  const given = useField(['properties']).value;
  return fieldsOf(useDescription(['properties'])).map((field) => {
    const { name } = field;
    const used = isRead(name as keyof Properties, slab, support);
    if (!used && getAt(given, [name]) === undefined) return null;
    const inherited =
      (support ? getAt(slab, ['properties', name]) : undefined) ?? getAt(PROPERTY_DEFAULTS, [name]);
    const common = { path: ['properties', name], label: labelOf(words.label(field), used) };
    if (field.type === 'number')
      return (
        <NumberField
          key={name}
          {...common}
          fallback={typeof inherited === 'number' ? inherited : undefined}
        />
      );
    const choices = choicesOf(words, field);
    const absent = t(support ? 'asSlab' : 'byDefault', {
      value: choices.find(({ value }) => value === inherited)?.label ?? '',
    });
    return <SelectField key={name} {...common} options={[{ value: undefined, label: absent }, ...choices]} />;
  });
}
