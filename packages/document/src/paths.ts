import { type FieldPath, isFields } from './keys';

export function getAt(value: unknown, path: FieldPath): unknown {
  let inner = value;
  for (const step of path) {
    if (Array.isArray(inner) && typeof step === 'number') inner = inner[step];
    else inner = isFields(inner) && Object.hasOwn(inner, step) ? inner[step] : undefined;
  }
  return inner;
}

/** A copy with one value replaced, sharing all else. `undefined` removes a field or a list item. */
export function setAt<Value>(value: Value, [step, ...rest]: FieldPath, next: unknown): Value {
  if (step === undefined) return next as Value;
  const old = getAt(value, [step]);
  if (old === undefined && next === undefined) return value;
  const inner = setAt(old, rest, next);
  if (typeof step === 'number') {
    const list: unknown[] = Array.isArray(value) ? value : [];
    return (inner === undefined ? list.toSpliced(step, 1) : list.toSpliced(step, 1, inner)) as Value;
  }
  const fields = Object.entries({ ...(isFields(value) ? value : {}), [step]: inner });
  return Object.fromEntries(fields.filter(([, field]) => field !== undefined)) as Value;
}
