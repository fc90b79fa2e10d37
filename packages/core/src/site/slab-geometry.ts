import {
  type Box,
  boxAround,
  type BoxSearch,
  fromPair,
  isSimple,
  orderedBoxIndex,
  type Polygon,
  tidyPolygon,
} from '@punchline/geometry';
import type { Position } from '../design/fields';
import type { Opening, Slab } from '../design/schema';
import { type Message, message, OutOfScope } from '../messages/message';

export interface OpeningGeometry {
  readonly id: string;
  readonly polygon: Polygon;
  /** Of a void that several make up. */
  readonly parts?: readonly OpeningGeometry[];
}

/** mm. Anything smaller was drawn in metres. */
const LEAST_EXTENT = { outline: 200, opening: 20 };

const NONE: readonly never[] = [];

interface Outline {
  readonly polygon: Polygon;
  readonly box: Box;
  readonly simple: boolean;
}

interface Openings {
  readonly all: readonly OpeningGeometry[];
  readonly near: BoxSearch<OpeningGeometry>;
  readonly fault: Message | undefined;
}

// A design's objects are never changed in place, so what is derived from one can be kept with it.
const outlines = new WeakMap<readonly Position[], Outline>();
const openingSets = new WeakMap<readonly Opening[], Openings>();

export function remembered<Key extends object, Value>(
  cache: WeakMap<Key, Value>,
  key: Key,
  make: () => Value,
): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}

function outlineFrom(positions: readonly Position[]): Outline {
  return remembered(outlines, positions, () => {
    const points = positions.map(fromPair);
    const polygon = tidyPolygon(points);
    return { polygon, box: boxAround(points), simple: isSimple(polygon) };
  });
}

const extentOf = ({ box }: Outline): number => Math.max(box.maxX - box.minX, box.maxY - box.minY);

/** The slab's outline, counter-clockwise. Empty where no edge is near. */
export function slabOutline(slab: Slab): Polygon {
  if (!slab.outline) return NONE;
  const outline = outlineFrom(slab.outline);
  if (!outline.simple) throw new OutOfScope('scope.crossedOutline');
  if (extentOf(outline) < LEAST_EXTENT.outline) throw new OutOfScope('scope.tinyOutline');
  return outline.polygon;
}

function indexOpenings(openings: readonly Opening[]): Openings {
  let fault: Message | undefined;
  const all = openings.map(({ id, outline: positions }) => {
    const outline = outlineFrom(positions);
    if (!outline.simple) fault ??= message('scope.crossedOpening', { id });
    else if (extentOf(outline) < LEAST_EXTENT.opening) fault ??= message('scope.tinyOpening', { id });
    return { id, polygon: outline.polygon, box: outline.box };
  });
  return { all, near: orderedBoxIndex(all, ({ box }) => box), fault };
}

const indexed = (openings: readonly Opening[]): Openings =>
  remembered(openingSets, openings, () => indexOpenings(openings));

/** The items that only one of two lists has. */
export function changedItems<Item>(before: readonly Item[], after: readonly Item[]): Item[] {
  const shifted = (list: readonly Item[], other: readonly Item[]): Set<Item> =>
    new Set(list.filter((item, index) => item !== other[index]));
  const [gone, come] = [shifted(before, after), shifted(after, before)];
  return [...gone, ...come].filter((item) => !gone.has(item) || !come.has(item));
}

let lookedAt: Box | undefined;

/**
 * Also returns a box around everywhere that `work` looked for openings. As `openingsIn` is the only way to them,
 * no sound opening outside that box has a part in the result.
 */
export function watchingOpenings<Result>(work: () => Result): [Result, Box] {
  lookedAt = boxAround([]);
  try {
    return [work(), lookedAt];
  } finally {
    lookedAt = undefined;
  }
}

/** The boxes of the openings that only one list has. Undefined where one is faulty, which concerns the whole slab. */
export function changedOpenings(
  before: readonly Opening[] = [],
  after: readonly Opening[] = [],
): Box[] | undefined {
  if (indexed(before).fault || indexed(after).fault) return undefined;
  return changedItems(before, after).map(({ outline }) => outlineFrom(outline).box);
}

/** Every opening, for what is worked out once for a slab. Whoever uses that must call `openingsIn` too. */
export function allOpenings({ openings }: Slab): readonly OpeningGeometry[] {
  return openings?.length ? indexed(openings).all : NONE;
}

/** The openings that may reach into a box of the plan. A faulty one anywhere puts the slab out of scope. */
export function openingsIn({ openings }: Slab, box: Box): OpeningGeometry[] {
  lookedAt &&= {
    minX: Math.min(lookedAt.minX, box.minX),
    minY: Math.min(lookedAt.minY, box.minY),
    maxX: Math.max(lookedAt.maxX, box.maxX),
    maxY: Math.max(lookedAt.maxY, box.maxY),
  };
  if (!openings?.length) return [];
  const { near, fault } = indexed(openings);
  if (fault) throw new OutOfScope(fault.key, fault.values);
  return near(box);
}
