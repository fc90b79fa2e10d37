import { refOf } from './decode';
import type { Fields, Ref } from './keys';
import { duplicate, type Problem, repeatedIds } from './problems';

export interface Entry {
  readonly ref: Ref;
  /** The `id`, or "?" where that is no text. */
  readonly label: string;
  /** What the document holds, valid or not. */
  readonly fields: Fields;
  readonly problems: readonly Problem[];
}

/** Undefined for anything but a list of entities. The schema then sees it as it is. */
export function entitiesIn(list: unknown): Fields[] | undefined {
  return Array.isArray(list) && list.every((item) => refOf(item) !== undefined) ? list : undefined;
}

export function entryOf(fields: Fields, problems: readonly Problem[]): Entry {
  return {
    ref: refOf(fields) ?? '',
    label: typeof fields.id === 'string' ? fields.id : '?',
    fields,
    problems,
  };
}

/** Two people can give the same label at the same time. Results go by label, so neither is valid. */
function asDuplicate<Kind extends Entry>(entry: Kind): Kind {
  return {
    ...entry,
    problems: [...entry.problems, duplicate(['id'], entry.fields.id)],
    ...('supports' in entry ? { slab: undefined } : { ['joint' in entry ? 'joint' : 'support']: undefined }),
  };
}

const isDuplicate = ({ problems }: Entry): boolean =>
  problems.some(({ kind, path }) => kind === 'duplicate' && path.length === 1);

/** An item that has not changed keeps its last entry, unless its label has gained or lost a twin. */
export function entriesOf<Kind extends Entry>(
  list: unknown,
  lastOf: (fields: Fields, index: number) => Kind | undefined,
  read: (fields: Fields, last?: Kind) => Kind,
): Kind[] {
  const items = entitiesIn(list) ?? [];
  const repeated = repeatedIds(items);
  return items.map((item, index) => {
    const [last, isRepeated] = [lastOf(item, index), repeated.has(item.id)];
    if (last?.fields === item && isDuplicate(last) === isRepeated) return last;
    return isRepeated ? asDuplicate(read(item, last)) : read(item, last);
  });
}

/** Finds an item's entry among `entries`. Most items are where they were. */
export function finderIn<Kind extends Entry>(
  entries: readonly Kind[] = [],
  places?: ReadonlyMap<Ref, number>,
): (fields: Fields, index: number) => Kind | undefined {
  return (fields, index) =>
    entries[index]?.fields === fields
      ? entries[index]
      : entries[(places ??= placesOf(entries)).get(refOf(fields) ?? '') ?? -1];
}

export const placesOf = (entries: readonly Entry[]): Map<Ref, number> =>
  new Map(entries.map(({ ref }, index) => [ref, index]));

export const haveSamePlaces = (a: readonly Entry[], b: readonly Entry[]): boolean =>
  a.length === b.length && a.every(({ ref }, index) => ref === b[index]?.ref);
