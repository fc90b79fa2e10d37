import {
  type JointResult,
  openingSchema,
  slabSchema,
  type Support,
  supportOutline,
  supportSchema,
  type SupportResult,
} from '@punchline/core';
import {
  type Fields,
  isFields,
  type Ref,
  refOf,
  type SlabEntry,
  type SupportEntry,
} from '@punchline/document';
import { type Box, boxAround, flatten, fromPair, type Point, type Polygon } from '@punchline/geometry';
import { type JointFigure, jointFigures } from './joints/figure';
import { cornersOf } from './view';

/** A support, ready to draw and to hit. It stays the same object while its entry and its result do. */
export interface SupportFigure {
  readonly entry: SupportEntry;
  readonly placed: Pick<Support, 'at' | 'shape'>;
  readonly result?: SupportResult;
  readonly outline: Polygon;
  /** Around the outline, the elements and the lines. */
  readonly box: Box;
  /** The elements that a violation names. */
  readonly violated: ReadonlySet<number>;
}

export interface OpeningFigure {
  readonly ref: Ref;
  readonly label: string;
  readonly outline: Polygon;
}

/** What is on the plan of one slab. An invalid entity is on it as long as its place is known. */
export interface Scene {
  readonly outline?: Polygon;
  readonly openings: readonly OpeningFigure[];
  readonly supports: readonly SupportFigure[];
  readonly joints: readonly JointFigure[];
}

const placedSchema = supportSchema.pick({ at: true, shape: true }).loose();
const supportFigures = new WeakMap<SupportEntry, SupportFigure>();
const openingFigures = new WeakMap<Fields, OpeningFigure>();

function supportFigure(entry: SupportEntry, result: SupportResult | undefined): SupportFigure | undefined {
  const known = supportFigures.get(entry);
  if (known && known.result === result) return known;
  const placed = entry.support ?? placedSchema.safeParse(entry.fields).data;
  if (!placed) return undefined;
  const outline = flatten(supportOutline(placed)).slice(0, -1);
  const lines = result?.lines.flatMap((line) => line.path.flatMap((curve) => flatten([curve], 0.3))) ?? [];
  const box = boxAround([...outline, ...lines, ...(result?.elements ?? [])]);
  const violated = new Set(result?.violations.flatMap((violation) => violation.elements));
  const figure = { entry, placed, result, outline, box, violated };
  supportFigures.set(entry, figure);
  return figure;
}

function openingFigure(fields: Fields): OpeningFigure | undefined {
  const known = openingFigures.get(fields);
  if (known) return known;
  const outline = openingSchema.shape.outline.safeParse(fields.outline).data?.map(fromPair);
  const figure = outline && {
    ref: refOf(fields) ?? '',
    label: typeof fields.id === 'string' ? fields.id : '',
    outline,
  };
  if (figure) openingFigures.set(fields, figure);
  return figure;
}

export function sceneOf(
  slab: SlabEntry | undefined,
  results: ReadonlyMap<Ref, SupportResult>,
  jointResults: ReadonlyMap<Ref, JointResult>,
): Scene {
  const openings = Array.isArray(slab?.fields.openings) ? slab.fields.openings.filter(isFields) : [];
  return {
    outline: (slab?.slab?.outline ?? slabSchema.shape.outline.safeParse(slab?.fields.outline).data)?.map(
      fromPair,
    ),
    openings: openings.flatMap((fields) => openingFigure(fields) ?? []),
    supports: slab?.supports.flatMap((entry) => supportFigure(entry, results.get(entry.ref)) ?? []) ?? [],
    joints: jointFigures(slab, jointResults),
  };
}

/** mm of slab to show around something small. */
const SURROUNDINGS = 1500;

/** The box to fit into the view: of the given refs, or of everything. */
export function extentOf(scene: Scene, wanted?: (ref: Ref) => boolean): Box {
  const around = (points: Polygon): Point[] => cornersOf(boxAround(points, SURROUNDINGS));
  const points = [
    ...(wanted ? [] : (scene.outline ?? [])),
    ...scene.openings
      .filter(({ ref }) => wanted?.(ref) ?? true)
      .flatMap(({ outline }) => (wanted ? around(outline) : outline)),
    ...scene.supports
      .filter(({ entry }) => wanted?.(entry.ref) ?? true)
      .flatMap(({ box, outline, result }) => (result?.lines.length ? cornersOf(box) : around(outline))),
    ...scene.joints
      .filter(({ entry }) => wanted?.(entry.ref) ?? true)
      .flatMap(({ from, to }) => around([from, to])),
  ];
  return boxAround(points.length > 0 ? points : around([{ x: 0, y: 0 }]));
}
