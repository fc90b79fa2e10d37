import { advance, between, distance, type Point, subtract, turnLeft, unit } from '@punchline/geometry';

/** Each layer's colour in AutoCAD's index. The names are the same in every language, and the import knows them. */
export const LAYERS = {
  'PL-OUTLINE': 7,
  'PL-OPENINGS': 4,
  'PL-COLUMNS': 7,
  'PL-WALLS': 9,
  'PL-LABELS': 7,
  'PL-HEADS': 8,
  'PL-REINFORCEMENT': 1,
  'PL-ROWS': 8,
  'PL-JOINTS': 6,
  'PL-POSITIONS': 5,
  'PL-STATUS': 1,
  'PL-DIMENSIONS': 3,
  'PL-DIMENSIONS-ROWS': 3,
  'PL-TITLE': 7,
} as const;
export type Layer = keyof typeof LAYERS;

export interface Stroke {
  readonly kind: 'stroke';
  readonly points: readonly Point[];
  readonly closed?: boolean;
  /** Drawn as a band this wide. */
  readonly width?: number;
}

/** `at` is the middle of the text's height, and of its length unless it starts there. */
export interface Label {
  readonly kind: 'text';
  readonly at: Point;
  readonly text: string;
  readonly size: number;
  readonly startsAt?: boolean;
  readonly degrees?: number;
}

/** Its line runs from `from` to `to`, and its text stands on the left of that. */
export interface Dimension {
  readonly kind: 'dimension';
  readonly from: Point;
  readonly to: Point;
  readonly size: number;
  /** The text stands a line further off, to clear its neighbour's. */
  readonly isRaised?: boolean;
}

/** What a plan is drawn of, in mm on the plan. A DXF and a PDF draw the same items. */
export type Item = { readonly layer: Layer } & (
  | Stroke
  | Label
  | Dimension
  | { readonly kind: 'circle'; readonly at: Point; readonly diameter: number }
  | {
      readonly kind: 'wall';
      readonly type: 'wall-end' | 'wall-corner';
      readonly at: Point;
      readonly thickness: number;
      readonly degrees: number;
      readonly outline: readonly Point[];
    }
);

/** Dimensions between stops along a line, which runs to the right or upwards. */
export function chainOf(layer: Layer, stops: readonly Point[], size: number): Item[] {
  let wasRaised = true;
  return stops.flatMap((to, index) => {
    const from = stops[index - 1];
    if (!from || distance(from, to) < 0.5) return [];
    const isTight = distance(from, to) < 0.9 * size * distance(from, to).toFixed(0).length;
    wasRaised = isTight && (index === 1 || !wasRaised);
    return [{ layer, kind: 'dimension', from, to, size, isRaised: wasRaised }];
  });
}

/** A dimension as lines and text. */
export function partsOf({ from, to, size, isRaised }: Dimension): { strokes: Stroke[]; label: Label } {
  const along = unit(subtract(to, from));
  const across = turnLeft(along);
  const slash = { x: along.x + across.x, y: along.y + across.y };
  const through = (at: Point, way: Point, half: number): Stroke => ({
    kind: 'stroke',
    points: [advance(at, way, -half), advance(at, way, half)],
  });
  return {
    strokes: [
      { kind: 'stroke', points: [from, to] },
      ...[from, to].flatMap((end) => [through(end, across, size / 2), through(end, slash, size / 4)]),
    ],
    label: {
      kind: 'text',
      at: advance(between(from, to, 0.5), across, size * (isRaised ? 2.4 : 1.1)),
      text: distance(from, to).toFixed(0),
      size,
      degrees: (Math.atan2(along.y, along.x) * 180) / Math.PI,
    },
  };
}
