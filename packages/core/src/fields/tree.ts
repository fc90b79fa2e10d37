import { z } from 'zod';
import { remember } from '../design/remember';
import { descriptionOf, type FieldDescription, innerOf } from './description';

export type Choice = string | number | boolean;

/** Names of fields, and places in lists and points. */
export type Steps = readonly (string | number)[];

/** A field as its schema describes it. A `number` with `values` takes either. */
export interface Field extends FieldDescription {
  readonly name: string;
  readonly label: string;
  readonly type: 'number' | 'text' | 'flag' | 'choice' | 'point' | 'list' | 'group';
  readonly optional: boolean;
  /** Those that it can be chosen from. */
  readonly values: readonly Choice[];
  /** Without `optional`. */
  readonly schema: z.ZodType;
}

function bare(schema: z.ZodType): z.ZodType {
  const inner = innerOf(schema);
  return inner ? bare(inner) : schema;
}

function typeOf(schema: z.ZodType): Field['type'] {
  if (schema instanceof z.ZodObject || schema instanceof z.ZodDiscriminatedUnion) return 'group';
  if (schema instanceof z.ZodEnum || schema instanceof z.ZodLiteral) return 'choice';
  if (schema instanceof z.ZodNumber || schema instanceof z.ZodUnion) return 'number';
  if (schema instanceof z.ZodString) return 'text';
  if (schema instanceof z.ZodBoolean) return 'flag';
  if (schema instanceof z.ZodTuple) return 'point';
  if (schema instanceof z.ZodArray) return 'list';
  throw new Error(`A field of the design file cannot be a ${schema.type}.`);
}

function valuesOf(schema: unknown): Choice[] {
  if (schema instanceof z.ZodEnum) return schema.options;
  if (schema instanceof z.ZodLiteral) return [...schema.values] as Choice[];
  return schema instanceof z.ZodUnion ? schema.options.flatMap(valuesOf) : [];
}

export function fieldOf(wrapped: z.ZodType, name = ''): Field {
  const schema = bare(wrapped);
  const description = descriptionOf(wrapped);
  const type = typeOf(schema);
  // A flag is chosen from two values only where it has words for them.
  const values = type === 'flag' && description.choices ? [false, true] : valuesOf(schema);
  const optional = wrapped instanceof z.ZodOptional;
  return { label: 'field.unknown', ...description, name, type, optional, values, schema };
}

/** One item of a list, or one coordinate of a point. */
export function itemOf(holder: Field, place = 0): Field {
  const { name, label, unit, step, schema } = holder;
  if (schema instanceof z.ZodArray)
    return { unit, step, ...fieldOf(schema.element as z.ZodType, name), label };
  const axis = place === 0 ? 'x' : 'y';
  return { ...holder, type: 'number', optional: false, axis, symbol: axis };
}

/** Schemas do not change, and a report asks for the same fields at each of its supports. */
const FIELDS = new WeakMap<z.ZodObject, readonly Field[]>();

function ownFields(schema: z.ZodObject): readonly Field[] {
  return remember(FIELDS, schema, () =>
    Object.entries(schema.shape).map(([name, own]) => fieldOf(own, name)),
  );
}

/** The fields of a group. Of a union: its kind, then those of the form `kind`, or without one those of every form. */
export function fieldsOf(group: Field, kind?: unknown): Field[] {
  const { schema, order = [] } = group;
  if (schema instanceof z.ZodObject) {
    const rank = ({ name }: Field): number => (order.includes(name) ? order.indexOf(name) : order.length);
    return ownFields(schema).toSorted((a, b) => rank(a) - rank(b));
  }
  if (!(schema instanceof z.ZodDiscriminatedUnion)) return [];
  const isKind = ({ name }: Field): boolean => name === schema.def.discriminator;
  const forms = (schema.options as readonly z.ZodObject[]).map(ownFields);
  const kinds = forms.flatMap((fields) => fields.filter(isKind));
  const chosen = forms.filter(
    (_, at) => kind === undefined || kinds[at]?.values.some((each) => each === kind),
  );
  return [
    { ...(kinds[0] as Field), values: kinds.flatMap(({ values }) => values), ...group.kind },
    ...chosen.flat().filter((each) => !isKind(each)),
  ];
}

function stepInto(holder: Field, step: string | number, system: unknown): Field | undefined {
  if (typeof step === 'number')
    return holder.type === 'list' || holder.type === 'point' ? itemOf(holder, step) : undefined;
  if (holder.type === 'list') return stepInto(itemOf(holder), step, system);
  const named = ({ name }: Field): boolean => name === step;
  return fieldsOf(holder, system).find(named) ?? fieldsOf(holder).find(named);
}

/**
 * The field that each step leads to, and undefined from where the way is lost. Places in lists may be left out.
 * Two systems may have a field of one name, and `system` says whose is meant.
 */
export function fieldsAlong(root: z.ZodType, path: Steps, system?: unknown): (Field | undefined)[] {
  let holder: Field | undefined = fieldOf(root);
  return path.map((step) => (holder = holder && stepInto(holder, step, system)));
}

/** For a path that the code itself names, and so must exist. */
export function fieldAt(root: z.ZodType, path: Steps, system?: unknown): Field {
  const found = fieldsAlong(root, path, system).at(-1);
  if (!found) throw new Error(`There is no field ${path.join('.')}.`);
  return found;
}
