import { canonicalJson } from '../../audit/canonical';

export type InputValue = string | number | boolean | readonly number[];

/** A value is absent on the side that does not give it. */
export interface InputChange {
  /** Field names of the design file, and places in its lists. */
  readonly path: readonly (string | number)[];
  /** Whose field it is, within a reinforcement. */
  readonly system?: string;
  /** The index of the rod or the rail that the field's item is about, unless that changes too. */
  readonly element?: number;
  readonly before?: InputValue | undefined;
  readonly after?: InputValue | undefined;
}

/** A position or a list of spacings reads best whole. */
function isValue(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0 && value.every((item) => typeof item === 'number');
  return value !== undefined && typeof value !== 'object';
}

/** Every value that differs between two pieces of a design file. */
export function inputChanges(before: unknown, after: unknown, path: InputChange['path'] = []): InputChange[] {
  if (canonicalJson(before) === canonicalJson(after)) return [];
  const valueOf = (side: unknown): InputValue | undefined =>
    isValue(side) ? (side as InputValue) : undefined;
  const own =
    isValue(before) || isValue(after) ? [{ path, before: valueOf(before), after: valueOf(after) }] : [];

  const fieldsOf = (side: unknown): Map<string, unknown> =>
    new Map(isValue(side) ? [] : Object.entries(side ?? {}));
  const [earlier, later] = [fieldsOf(before), fieldsOf(after)];
  const isList = Array.isArray(before) || Array.isArray(after);
  const inner = [...new Set([...later.keys(), ...earlier.keys()])].flatMap((name) =>
    inputChanges(earlier.get(name), later.get(name), [...path, isList ? Number(name) : name]),
  );
  const withSystem = (change: InputChange): InputChange => {
    const system = (change.after === undefined ? earlier : later).get('system');
    return typeof system === 'string' ? { ...change, system } : change;
  };
  const [element, other = element] = [earlier, later].map((side) => side.get('index')).filter(isValue);
  const withElement = (change: InputChange): InputChange =>
    typeof element === 'number' && element === other ? { ...change, element } : change;
  return [...own, ...inner.map(withSystem).map(withElement)];
}
