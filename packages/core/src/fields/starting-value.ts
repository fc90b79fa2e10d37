import { z } from 'zod';
import type { Slab, Support } from '../design/schema';
import { proportionsOf } from '../systems/proportions';
import { type Field, fieldsOf } from './tree';

/** A value that a field's schema takes, for the user to overwrite. */
export function blankValue(field: Field): unknown {
  const { type, schema, fallback, offered, values } = field;
  if (type === 'group') {
    const needed = fieldsOf(field).filter(({ optional }) => !optional);
    return Object.fromEntries(needed.map((each) => [each.name, blankValue(each)]));
  }
  if (type === 'list') return [];
  if (type === 'point') return [0, 0];
  if (type === 'flag') return false;
  const least = schema instanceof z.ZodNumber ? [schema.minValue, schema.maxValue] : [];
  return [fallback, offered?.[0], values[0], 0, 1, ...least, '1'].find(
    (value) => schema.safeParse(value).success,
  );
}

/** An optional part of a support's reinforcement, as it is added. It is not designed for the load. */
export function startingPart(part: Field, slab: Slab, support: Support): object {
  return part.starter?.(proportionsOf(slab, support)) ?? (blankValue(part) as object);
}
