import { boxesMeet } from './boxes';
import { between, cross, cyclic, dot, type Point, subtract, TOLERANCE, toRadians, unit } from './point';
import {
  boxAround,
  contains,
  distanceToEdges,
  edgesOf,
  isSimple,
  type Polygon,
  signedArea,
  tidyPolygon,
} from './polygon';

/** An outline as a plainer one less some notches. All are counter-clockwise. */
export interface Notched {
  readonly filled: Polygon;
  readonly notches: readonly Polygon[];
}

/** A single re-entrant corner turns by about a right angle. Between a notch's two sides the outline turns further. */
const LEAST_TURN = toRadians(100);
/** So does a wider bay in an edge that goes straight on beyond it. */
const LEAST_BAY_TURN = toRadians(55);
const STRAIGHT_ON = toRadians(10);
const MOST_TURN = toRadians(190);
/** Each pass fills the innermost notches, which may bare the one that they open into. */
const PASSES = 8;

/** From the edge that leads in to the one that leads out. `last` may count on beyond the outline's end. */
interface Run {
  readonly first: number;
  readonly last: number;
}

/** To the right, at each corner. */
function turnsOf(outline: Polygon): number[] {
  return outline.map((corner, index) => {
    const [before, after] = [
      subtract(corner, cyclic(outline, index - 1)),
      subtract(cyclic(outline, index + 1), corner),
    ];
    return Math.atan2(cross(after, before), dot(before, after));
  });
}

/** From edge `first` on, until the outline has turned far enough and stops turning. None if it turns back first. */
function runFrom(turns: readonly number[], first: number): Run | undefined {
  let turned = 0;
  for (let last = first + 1; last < first + turns.length - 1; last++) {
    turned += cyclic(turns, last);
    if (turned <= 1e-9) return undefined;
    const next = cyclic(turns, last + 1);
    const isBay =
      turned > LEAST_BAY_TURN && next < 0 && Math.abs(cyclic(turns, first) + turned + next) < STRAIGHT_ON;
    if (isBay) return { first, last };
    if (turned > LEAST_TURN && (next < 0 || turned + next > MOST_TURN)) return { first, last };
  }
  return undefined;
}

/** The corners of a run, clockwise, as far out as both of its sides reach. */
function cornersOf(outline: Polygon, { first, last }: Run): Point[] {
  const corners = Array.from({ length: last - first + 2 }, (_, step) => cyclic(outline, first + step));
  const [start, end] = [cyclic(corners, 0), cyclic(corners, -1)];
  const inwards = subtract(
    unit(subtract(cyclic(corners, 1), start)),
    unit(subtract(end, cyclic(corners, -2))),
  );
  const mouth = Math.max(dot(start, inwards), dot(end, inwards));
  const atMouth = (outer: Point, inner: Point): Point =>
    between(
      outer,
      inner,
      Math.min(1, (mouth - dot(outer, inwards)) / dot(subtract(inner, outer), inwards) || 0),
    );
  return [atMouth(start, cyclic(corners, 1)), ...corners.slice(1, -1), atMouth(end, cyclic(corners, -2))];
}

/** Whether the corners enclose a void, with no other part of the outline in it. */
function isVoid(outline: Polygon, corners: Polygon): boolean {
  const notch = tidyPolygon(corners);
  if (signedArea(corners) >= 0 || !isSimple(notch)) return false;
  const [box, edges] = [boxAround(notch), edgesOf(notch)];
  return !outline.some(
    (corner) =>
      boxesMeet(box, { minX: corner.x, maxX: corner.x, minY: corner.y, maxY: corner.y }) &&
      contains(notch, corner) &&
      distanceToEdges(edges, corner) > 100 * TOLERANCE,
  );
}

function fillOnce(outline: Polygon): Notched {
  const turns = turnsOf(outline);
  const runs = turns.flatMap((_, first) => runFrom(turns, first) ?? []);
  // Of the runs into one bend, the one that starts where the bend does. Of nested bends, the inner one.
  const startsBend = ({ first }: Run): number => Number(cyclic(turns, first) < 0);
  runs.sort((a, b) => startsBend(b) - startsBend(a) || a.last - a.first - (b.last - b.first));
  const taken = new Set<Point>();
  const mouths = new Map<Point, Point[]>();
  const notches: Polygon[] = [];
  for (const run of runs) {
    const corners = cornersOf(outline, run);
    const inner = corners.slice(1, -1);
    const touched = [cyclic(outline, run.first), ...inner, cyclic(outline, run.last + 1)];
    if (touched.some((corner) => taken.has(corner)) || !isVoid(outline, corners)) continue;
    for (const corner of inner) taken.add(corner);
    mouths.set(cyclic(inner, 0), [cyclic(corners, 0), cyclic(corners, -1)]);
    notches.push(tidyPolygon(corners));
  }
  const filled = outline.flatMap((corner) => mouths.get(corner) ?? (taken.has(corner) ? [] : [corner]));
  return { filled: tidyPolygon(filled), notches };
}

/** The bays of a tidy outline that have the inside on both of their sides. A single re-entrant corner is none. */
export function notchesOf(outline: Polygon): Notched {
  let found: Notched = { filled: outline, notches: [] };
  for (let pass = 0; pass < PASSES; pass++) {
    const { filled, notches } = fillOnce(found.filled);
    if (notches.length === 0 || !isSimple(filled)) break;
    found = { filled, notches: [...found.notches, ...notches] };
  }
  return found;
}
