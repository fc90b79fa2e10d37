import { designSchema, type Field, fieldsAlong } from '@punchline/core';
import type { PathStep, Value } from '@punchline/document';
import {
  isIndexed,
  type Name,
  nameOf,
  useFieldWords,
  useValueText,
  type ValueText,
} from '../_design/fields/field-text';

type Path = readonly PathStep[];

export interface FieldWording {
  /** The parts that hold the field, the outermost first. */
  placeOf(path: Path): string[];
  /** `values` are those that stand beside it. */
  nameOf(path: Path, ...values: (Value | undefined)[]): Name;
  textOf(path: Path, value: Value): ValueText;
}

function fieldsIn(path: Path): (Field | undefined)[] {
  const system = path.find((step) => step.system !== undefined)?.system;
  return fieldsAlong(
    designSchema,
    path.map(({ field }) => field),
    system,
  );
}

/** An element's number includes its row's, such as 2.5. */
const isInRow = (fields: readonly (Field | undefined)[], at: number): boolean =>
  fields[at - 1]?.role === 'rows' && isIndexed(fields[at]);

/** Words the steps of a change as the forms do. */
export function useFieldWording(): FieldWording {
  const words = useFieldWords();
  const valueText = useValueText();

  function labelOf(path: Path, fields: readonly (Field | undefined)[], at: number): string {
    const [field, label] = [fields[at], path[at]?.label];
    if (label === undefined || field?.type !== 'list') return words.label(field);
    if (!isIndexed(field)) return words.item(field, label);
    return words.itemFor(field, isInRow(fields, at) ? `${path[at - 1]?.label}.${label}` : label);
  }

  return {
    placeOf(path) {
      const fields = fieldsIn(path);
      return fields.slice(0, -1).flatMap((field, at) => {
        const isSaidByNext = isInRow(fields, at + 1) && path[at + 1]?.label !== undefined;
        return field?.silent || isSaidByNext ? [] : labelOf(path, fields, at);
      });
    },

    nameOf(path, ...values) {
      const fields = fieldsIn(path);
      if (path.at(-1)?.label !== undefined) return { label: labelOf(path, fields, path.length - 1) };
      return nameOf(words, fields.at(-1), values);
    },

    textOf: (path, value) => valueText(fieldsIn(path).at(-1), value),
  };
}
