import {
  forcesOf,
  type Forces,
  STRIP_MOMENTS,
  type StripMoment,
  type StripMomentName,
  stripMomentUnder,
} from '@punchline/inputs';
import type { Entity, Fields } from './keys';

/**
 * A strip moment is stored as one value with the forces that it was entered for, `[m, V, Mx, My]`, and is read as
 * what it is under the load's present forces. A change of force does not write it. So no edit, undo or merge can
 * pair it with other forces, and none overwrites a colleague's entry with a scaled copy.
 *
 * Release 0.1.0 stored the number alone. The first edit of such a load notes its forces under this key, and no
 * undo removes the note: a colleague's edit may rely on it.
 */
export const FIRST_FORCES = '$forces';

export const isStripMoment = (key: string): key is StripMomentName =>
  STRIP_MOMENTS.some((name) => name === key);

function numbers(value: unknown, length: number): number[] | undefined {
  return Array.isArray(value) && value.length === length && value.every(Number.isFinite) ? value : undefined;
}

const packed = ({ V, Mx, My }: Forces): number[] => [V, Mx, My];
const unpacked = ([V, Mx, My]: readonly number[]): Forces => forcesOf({ V, Mx, My });
const presentForces = (load: Entity): Forces =>
  forcesOf({ V: load.get('V'), Mx: load.get('Mx'), My: load.get('My') });

/** Undefined where there is none, or something that no release writes. */
export function storedMoment(load: Entity, name: StripMomentName): StripMoment | undefined {
  const stored = load.get(name);
  if (typeof stored === 'number') {
    const first = numbers(load.get(FIRST_FORCES), 3);
    return { value: stored, ...(first ? unpacked(first) : presentForces(load)) };
  }
  const [value, ...forces] = numbers(stored, 4) ?? [];
  return value === undefined ? undefined : { value, ...unpacked(forces) };
}

/** Undefined also where it does not hold for the present forces. Anything foreign is passed on, to be refused. */
export function readMoment(load: Entity, name: StripMomentName): unknown {
  const stored = storedMoment(load, name);
  return stored ? stripMomentUnder(stored, presentForces(load)) : load.get(name);
}

/** What the field of the load `from` is under the forces of the load `to`. */
export function momentUnder(value: unknown, from: Fields, to: Fields): unknown {
  return typeof value === 'number' ? stripMomentUnder({ value, ...forcesOf(from) }, forcesOf(to)) : value;
}

/** Whether `after` only kept or scaled the moment of `before`. */
export function followsForces(name: StripMomentName, before: Fields, after: Fields): boolean {
  return after[name] === before[name] || after[name] === momentUnder(before[name], before, after);
}

/** Call it before the load changes. */
export function noteFirstForces(load: Entity): void {
  if (STRIP_MOMENTS.some((name) => typeof load.get(name) === 'number') && !load.has(FIRST_FORCES))
    load.set(FIRST_FORCES, packed(presentForces(load)));
}

/** Call it once the forces are written. Unless `exact`, a moment that was only kept or scaled is not written. */
export function writeMoments(load: Entity, before: Fields, after: Fields, exact: boolean): void {
  for (const name of STRIP_MOMENTS) {
    const wanted = after[name];
    if ((!exact && followsForces(name, before, after)) || wanted === readMoment(load, name)) continue;
    if (wanted === undefined) load.delete(name);
    else if (typeof wanted === 'number') load.set(name, [wanted, ...packed(presentForces(load))]);
    else load.set(name, structuredClone(wanted));
  }
}
