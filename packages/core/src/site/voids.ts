import {
  add,
  boxAround,
  unionOf,
  contains,
  cyclic,
  distanceToEdges,
  edgesOf,
  type Point,
  type Notched,
  notchesOf,
  type Polygon,
  subtract,
} from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import { remember } from '../design/remember';
import type { Slab } from '../design/schema';
import { type Layer, layerOf } from './layer';
import { openingsOf, type PlacedOpening, slabOutline } from './slab-geometry';

/** Voids this near each other, or the outline, leave no concrete between them. */
export const TOUCHING: Millimetres = 0.5;

/** Where there is no concrete, however it is drawn: openings and notches that touch are one. A bare notch has no id. */
type Void = PlacedOpening;

const notchSets = new WeakMap<Polygon, Notched>();
const voidSets = new WeakMap<Polygon, WeakMap<object, Layer<Void>>>();

function notched(outline: Polygon): Notched {
  return remember(notchSets, outline, () =>
    outline.length > 0 ? notchesOf(outline) : { filled: outline, notches: [] },
  );
}

/** The slab's outline without its notches. */
export const filledOutline = (slab: Pick<Slab, 'outline'>): Polygon => notched(slabOutline(slab)).filled;

const voidOf = (id: string, polygon: Polygon): Void => ({ id, polygon, box: boxAround(polygon, TOUCHING) });

/** Voids that ring some concrete stay apart, since a polygon has no holes. */
function joined(cluster: readonly Void[]): readonly Void[] {
  if (cluster.length < 2) return cluster;
  const origin = cyclic(cyclic(cluster, 0).polygon, 0);
  const { outlines, holes } = unionOf(
    cluster.map(({ polygon }) => polygon.map((corner) => subtract(corner, origin))),
    TOUCHING,
  );
  if (holes.length > 0 || outlines.length === cluster.length) return cluster;
  return outlines.map((outline) => {
    const polygon = outline.map((corner) => add(corner, origin));
    const edges = edgesOf(polygon);
    const isInside = (corner: Point): boolean =>
      contains(polygon, corner) || distanceToEdges(edges, corner) <= TOUCHING;
    const parts = cluster.filter((part) => isInside(cyclic(part.polygon, 0)));
    const id = parts.find((part) => part.id !== '')?.id ?? '';
    return { ...voidOf(id, polygon), parts: parts.length > 1 ? parts : undefined };
  });
}

/** Of a slab without a fault. */
export function voidsOf(slab: Slab): Layer<Void> {
  const [outline, openings] = [slabOutline(slab), openingsOf(slab.openings).all];
  return remember(
    remember(voidSets, outline, () => new WeakMap()),
    openings,
    () => {
      const parts = [
        ...openings.map(({ id, polygon }) => voidOf(id, polygon)),
        ...notched(outline).notches.map((polygon) => voidOf('', polygon)),
      ];
      const apart = layerOf(parts);
      const left = new Set(parts);
      const all = parts.flatMap((first) => {
        const cluster = left.delete(first) ? [first] : [];
        for (const { box } of cluster)
          if (left.size > 0) cluster.push(...apart.near(box).filter((other) => left.delete(other)));
        return joined(cluster);
      });
      return all.length === parts.length ? apart : layerOf(all);
    },
  );
}
