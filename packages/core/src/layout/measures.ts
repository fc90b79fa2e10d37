import { distance } from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import type { Site } from '../site/site';
import { idsOf, type Layout, type LayoutElement, type LayoutRow, type Measure } from './layout';

const isEven = (row: LayoutRow): boolean => row.elements.every(({ moved }) => moved === 0);

/** Each element's distance from the support's face. */
export function faceDistances(row: LayoutRow): Measure[] {
  if (isEven(row)) return [{ value: row.distance, elements: idsOf(row) }];
  return row.elements.map(({ distance: value, id }) => ({ value, elements: [id] }));
}

function nearestIn({ elements }: LayoutRow, to: LayoutElement): LayoutElement {
  return elements.reduce((best, next) => (distance(next, to) < distance(best, to) ? next : best));
}

/** How much further out a row stands than the one before: each element against its nearest in the other. */
export function radialSpacings(inner: LayoutRow, outer: LayoutRow): Measure[] {
  if (isEven(inner) && isEven(outer)) {
    return [{ value: outer.distance - inner.distance, elements: idsOf(inner, outer) }];
  }
  const spacing = (a: LayoutElement, b: LayoutElement): Measure => ({
    value: b.distance - a.distance,
    elements: [a.id, b.id],
  });
  return [
    ...inner.elements.map((element) => spacing(element, nearestIn(outer, element))),
    ...outer.elements.map((element) => spacing(nearestIn(inner, element), element)),
  ];
}

/** Straight-line spacings: the least one, and one for each element that has another nearer than `limit`. */
export function closeSpacings({ elements }: Pick<Layout, 'elements'>, limit: Millimetres): Measure[] {
  const sorted = elements.toSorted((a, b) => a.x - b.x);
  const tooClose = new Map<number, Measure>();
  let least: Measure | undefined;
  sorted.forEach((a, place) => {
    for (let b = sorted[++place]; b; b = sorted[++place]) {
      if (b.x - a.x > Math.max(limit, least?.value ?? Infinity)) break;
      const value = distance(a, b);
      if (!least || value < least.value) least = { value, elements: [a.id, b.id] };
      if (value >= limit) continue;
      for (const { id } of [a, b]) if (!tooClose.has(id)) tooClose.set(id, { value, elements: [id] });
    }
  });
  return least ? [least, ...tooClose.values()] : [];
}

/** To the nearest slab edge or opening, where there is one. Negative off the concrete. */
export function edgeDistances(site: Site, { elements }: Pick<Layout, 'elements'>): Measure[] {
  const distances = site.edgeDistances(elements);
  return elements.flatMap(({ id }, place) => {
    const value = distances[place] ?? Infinity;
    return value < Infinity ? [{ value, elements: [id] }] : [];
  });
}
