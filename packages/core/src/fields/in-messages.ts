import type { z } from 'zod';
import { pathOf, type Problem } from '../design/problems';
import { designSchema, slabSchema, supportSchema } from '../design/schema';
import { jointSchema } from '../joints/schema';
import type { Translate } from '../messages/define-catalogue';
import type { Message } from '../messages/message';
import { fieldAt, fieldsAlong, type Steps } from './tree';
import { FieldWords } from './words';

type Place = readonly [root: z.ZodType, ...within: string[]];

/** A check names a field from whichever of these it is reading. */
const checkedPlaces = (): Place[] => [
  [supportSchema, 'properties'],
  [supportSchema],
  [supportSchema, 'reinforcement'],
  [supportSchema, 'shape'],
  [jointSchema],
];

/** `scope.invalid` says which part its field belongs to. */
function placesIn(part: unknown): Place[] {
  if (part === undefined) return checkedPlaces();
  if (part === 'support' || part === 'neighbour') return [[supportSchema]];
  return [[part === 'joint' ? jointSchema : part === 'slab' ? slabSchema : designSchema]];
}

function fieldName(words: FieldWords, stored: string, part: unknown): string {
  const path = pathOf(stored);
  // A system puts its id before a name that another has too: `ancoplus.diameter`.
  const [system, ...own] = path;
  if (part === undefined && fieldAt(supportSchema, ['reinforcement', 'system']).values.includes(system ?? ''))
    return words.path(supportSchema, ['reinforcement', ...own], system);
  const ways = placesIn(part).map(([root, ...within]): [z.ZodType, Steps] => [root, [...within, ...path]]);
  const way = ways.find(([root, steps]) => fieldsAlong(root, steps).at(-1)) ?? ways[0];
  return way ? words.path(...way) : words.label(undefined);
}

/** Results hold names and ids as the design file has them. This gives a message's arguments as a user reads them. */
export function withFieldWords({ key, values }: Message, t: Translate): Message['values'] {
  if (values?.field !== undefined)
    return { ...values, field: fieldName(new FieldWords(t), String(values.field), values.part) };
  if (key !== 'scope.systemNotValid' || !values) return values;
  const words = new FieldWords(t);
  return {
    system: words.choice(fieldAt(supportSchema, ['reinforcement', 'system']), values.system ?? ''),
    code: words.choice(fieldAt(slabSchema, ['code']), values.code ?? ''),
  };
}

/** Where in a design a problem is, in words. Empty for the file as a whole. */
export function problemPlace({ path }: Pick<Problem, 'path'>, t: Translate): string {
  return new FieldWords(t).steps(designSchema, pathOf(path)).join(' › ');
}
