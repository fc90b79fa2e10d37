import {
  add,
  type Box,
  boxAround,
  type BoxSearch,
  orderedBoxIndex,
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
import type { Slab } from '../design/schema';
import { OutOfScope } from '../messages/message';
import { allOpenings, type OpeningGeometry, openingsIn, remembered, slabOutline } from './slab-geometry';

/** Voids this near each other, or the outline, leave no concrete between them. */
export const TOUCHING: Millimetres = 0.5;

/** Where there is no concrete, however it is drawn: openings and notches that touch are one. A bare notch has no id. */
interface Void extends OpeningGeometry {
  readonly box: Box;
}

const notchSets = new WeakMap<Polygon, Notched>();
const voidSets = new WeakMap<Polygon, WeakMap<object, BoxSearch<Void>>>();

function notched(outline: Polygon): Notched {
  return remembered(notchSets, outline, () =>
    outline.length > 0 ? notchesOf(outline) : { filled: outline, notches: [] },
  );
}

/** The slab's outline without its notches. */
export const filledOutline = (slab: Slab): Polygon => notched(slabOutline(slab)).filled;

const voidOf = (id: string, polygon: Polygon): Void => ({ id, polygon, box: boxAround(polygon, TOUCHING) });

const indexed = (all: readonly Void[]): BoxSearch<Void> => orderedBoxIndex(all, ({ box }) => box);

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

function voidsOf(slab: Slab): BoxSearch<Void> {
  const [outline, openings] = [slabOutline(slab), allOpenings(slab)];
  return remembered(
    remembered(voidSets, outline, () => new WeakMap()),
    openings,
    () => {
      const parts = [
        ...openings.map(({ id, polygon }) => voidOf(id, polygon)),
        ...notched(outline).notches.map((polygon) => voidOf('', polygon)),
      ];
      const near = indexed(parts);
      const left = new Set(parts);
      const all = parts.flatMap((first) => {
        const cluster = left.delete(first) ? [first] : [];
        for (const { box } of cluster)
          if (left.size > 0) cluster.push(...near(box).filter((other) => left.delete(other)));
        return joined(cluster);
      });
      return all.length === parts.length ? near : indexed(all);
    },
  );
}

/** The voids that may reach into a box of the plan. */
export function voidsIn(slab: Slab, box: Box): OpeningGeometry[] {
  openingsIn(slab, box);
  return voidsOf(slab)(box);
}

/** The boxes of the voids that reach into some boxes: an opening there changes them from end to end. */
export function voidsAt(slab: Slab, boxes: readonly Box[]): Box[] {
  try {
    return boxes.flatMap((box) => voidsOf(slab)(box).map((found) => found.box));
  } catch (error) {
    if (error instanceof OutOfScope) return [];
    throw error;
  }
}
