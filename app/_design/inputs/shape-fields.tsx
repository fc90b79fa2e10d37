import { fieldAt, fieldsOf, type Shape, supportSchema } from '@punchline/core';
import { getAt } from '@punchline/document';
import type { ReactNode } from 'react';
import { FormFields, SelectField } from '../fields/form';
import { useField } from '../fields/scope';

const SHAPE = fieldAt(supportSchema, ['shape']);

/** The names of each shape's fields, but its type. */
const FIELDS = new Map<unknown, string[]>(
  fieldAt(supportSchema, ['shape', 'type']).values.map((type) => [
    type,
    fieldsOf(SHAPE, type)
      .slice(1)
      .map(({ name }) => name),
  ]),
);

export const sizesOf = (type: unknown): string[] =>
  FIELDS.get(type)?.filter((name) => name !== 'rotation') ?? [];

/** Another shape of about the same size. */
export function reshaped(shape: unknown, type: Shape['type']): object {
  const size =
    ['cx', 'diameter', 'thickness'].map((name) => getAt(shape, [name])).find(Number.isFinite) ?? 400;
  const sizes = Object.fromEntries(sizesOf(type).map((name) => [name, size]));
  return { type, ...sizes, rotation: type === 'circle' ? undefined : getAt(shape, ['rotation']) };
}

export function ShapeFields(): ReactNode {
  const shape = useField(['shape']);
  return (
    <>
      <SelectField<Shape['type']>
        path={['shape', 'type']}
        onChange={(next) => shape.set(reshaped(shape.value, next))}
      />
      <FormFields path={['shape']} names={FIELDS.get(getAt(shape.value, ['type'])) ?? []} />
    </>
  );
}
