import { type Field, fieldsOf, itemOf } from '@punchline/core';
import type { FieldPath } from '@punchline/document';
import { Tex } from '../../_shell/typeset';
import { texOf, useFieldWords } from './field-text';
import { FlagInput, NumberInput, SelectInput, TextInput } from './inputs';
import type { Column } from './list-table';
import { useDescription } from './scope';

/** `label` names a cell by its line's number. */
export type ColumnOptions = Partial<Column> & { readonly label: (number: number) => string };

export function inputFor({ type, values, offered }: Field): typeof FlagInput {
  if (offered || (type !== 'number' && values.length > 0)) return SelectInput;
  return type === 'flag' ? FlagInput : type === 'text' ? TextInput : NumberInput;
}

/** Makes the columns of the list at `path`: for a field of its items by name, or for a coordinate by place. */
export function useColumn(path: FieldPath): (step: string | number, options: ColumnOptions) => Column {
  const words = useFieldWords();
  const item = itemOf(useDescription(path));
  return (step, { label, ...own }) => {
    const field =
      typeof step === 'number' ? itemOf(item, step) : fieldsOf(item).find(({ name }) => name === step);
    if (!field) throw new Error(`The items of ${item.name} have no field ${step}.`);
    const Input = inputFor(field);
    return {
      head: field.symbol ? <Tex>{texOf(field.symbol)}</Tex> : words.label(field),
      unit: field.unit,
      cell: (line, number) => <Input bare path={[...line, step]} label={label(number)} />,
      ...own,
    };
  };
}
