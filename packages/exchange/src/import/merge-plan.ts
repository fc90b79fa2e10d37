import { message, type Opening, type Position, type Slab, type Wall } from '@punchline/core';
import { boxAround, fromPair, type Point } from '@punchline/geometry';
import { centreOf, extentOf, sizeOf } from '../plan/boxes';
import { nearestPairs } from '../plan/nearest';
import { isSameOutline } from './differences';
import { SAME_PLACE } from './match';
import { freeName, numbering } from './names';
import type { Review } from './review';
import type { Change, Found } from './types';

type Drawn = Omit<Opening, 'id'> | Omit<Wall, 'id'>;

const cornersOf = (item: Drawn): Position[] => ('outline' in item ? item.outline : [item.from, item.to]);
const boxOf = (item: Drawn) => boxAround(cornersOf(item).map(fromPair));
const placeOf = (item: Drawn): Point => centreOf(boxOf(item));
const thicknessOf = (item: Drawn): number => ('thickness' in item ? item.thickness : 0);
const sizeMessage = (item: Drawn) => message('change.extent', sizeOf(boxOf(item)));

/** Openings or walls, matched by label and otherwise by position. */
export function mergeDrawn<Item extends Drawn>(
  of: 'opening' | 'wall',
  existing: readonly (Item & { id: string })[],
  found: readonly (Item & { id?: string })[],
): { items: (Item & { id: string })[]; changes: Change[]; missing: (Item & { id: string })[] } {
  const reach = (item: Drawn): number => Math.max(SAME_PLACE, extentOf(boxOf(item)) / 4);
  const pairs = nearestPairs(found, existing, placeOf, reach);
  const free = new Set(existing);
  for (const old of pairs.values()) free.delete(old);
  for (const item of found.filter((item) => item.id !== undefined && !pairs.has(item))) {
    const namesake = [...free].find(({ id }) => id === item.id);
    if (namesake && free.delete(namesake)) pairs.set(item, namesake);
  }
  const taken = new Set(existing.map(({ id }) => id));
  const nextLabel = numbering(of === 'wall' ? 'W' : 'O', taken);
  const items = new Map(existing.map((item) => [item.id, item]));
  const changes = found.map((item): Change => {
    const old = pairs.get(item);
    const isSame =
      old && isSameOutline(cornersOf(old), cornersOf(item)) && thicknessOf(old) === thicknessOf(item);
    if (isSame) return { of, kind: 'unchanged', id: old.id, details: [] };
    const id = old?.id ?? (item.id === undefined ? nextLabel() : freeName(item.id, taken));
    items.set(id, Object.assign({ id }, old, item, { id }));
    return { of, kind: old ? 'changed' : 'added', id, details: [sizeMessage(item)] };
  });
  return { items: [...items.values()], changes, missing: [...free] };
}

export function mergeOutline(slab: Slab, { outline }: Found, changes: Change[]): Slab {
  if (!outline) return slab;
  const isSame = slab.outline !== undefined && isSameOutline(slab.outline, outline);
  const kind = isSame ? 'unchanged' : slab.outline ? 'changed' : 'added';
  changes.push({ of: 'outline', kind, id: '', details: [sizeMessage({ outline })] });
  return isSame ? slab : { ...slab, outline };
}

/** A thinner slab loses as much of its effective depths. A thicker one gains none, since the file does not say where the bars are. */
export function mergeThickness(slab: Slab, { thickness: h }: Found, changes: Change[], review: Review): Slab {
  const old = slab.properties;
  if (h === undefined || h === old.h) return slab;
  const depth = (d: number): number =>
    h > old.h ? d : Math.round(Math.max(d - old.h + h, (0.5 * d * h) / old.h));
  const properties = { ...old, h, dx: depth(old.dx), dy: depth(old.dy) };
  changes.push({
    of: 'thickness',
    kind: 'changed',
    id: '',
    details: [message('change.thickness', { from: old.h, to: h })],
  });
  review.warn('thickness', { h, dx: properties.dx, dy: properties.dy });
  return { ...slab, properties };
}
