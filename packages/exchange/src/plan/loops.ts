import {
  angleOf,
  between,
  boxAround,
  contains,
  cross,
  distance,
  dot,
  FULL_TURN,
  type Point,
  type Polygon,
  signedArea,
  subtract,
  tidyPolygon,
  wrap,
} from '@punchline/geometry';
import { boxIndex } from './boxes';

export type Line = readonly [from: Point, to: Point];

interface Node extends Point {
  readonly neighbours: Set<Node>;
}

/** Thrown where so many lines cross that they cannot be an outline, and joining them would take minutes. */
export class TooDense extends Error {}
const MOST_MEETINGS = 3_000_000;

/** Gives the node at a point, merging points that lie within `gap` of each other. */
function nodeFinder(gap: number, nodes: Node[]): (at: Point) => Node {
  const cells = new Map<string, Node[]>();
  return (at) => {
    const [column, row] = [Math.round(at.x / (2 * gap)), Math.round(at.y / (2 * gap))];
    for (const x of [column - 1, column]) {
      for (const y of [row - 1, row]) {
        const near = cells.get(`${x} ${y}`)?.find((node) => distance(node, at) <= gap);
        if (near) return near;
      }
    }
    const node = { x: at.x, y: at.y, neighbours: new Set<Node>() };
    const key = `${Math.floor(at.x / (2 * gap))} ${Math.floor(at.y / (2 * gap))}`;
    cells.set(key, [...(cells.get(key) ?? []), node]);
    nodes.push(node);
    return node;
  };
}

/** The fractions of a line at which another crosses it, or ends on it. */
function meetings([from, to]: Line, other: Line, gap: number): number[] {
  const along = subtract(to, from);
  const length = distance(from, to);
  const ends = other.map((end) => ({
    at: dot(subtract(end, from), along) / length ** 2,
    off: cross(along, subtract(end, from)) / length,
  }));
  const [a, b] = ends;
  const touching = ends.filter(({ off }) => Math.abs(off) <= gap).map(({ at }) => at);
  const crosses = a && b && touching.length === 0 && a.off * b.off < 0;
  return (crosses ? [a.at + ((b.at - a.at) * a.off) / (a.off - b.off)] : touching).filter(
    (at) => at * length > gap && (1 - at) * length > gap,
  );
}

function graphOf(lines: readonly Line[], gap: number): Node[] {
  const nodes: Node[] = [];
  const nodeAt = nodeFinder(gap, nodes);
  // The drawn ends come first, so that a crossing snaps to them and not they to it.
  const snapped = lines
    .map(([from, to]): Line => [nodeAt(from), nodeAt(to)])
    .filter(([from, to]) => from !== to);
  const near = boxIndex(snapped, (line) => boxAround(line));
  let count = 0;
  for (const line of snapped) {
    const others = near(boxAround(line, gap));
    if ((count += others.length) > MOST_MEETINGS) throw new TooDense();
    const cuts = others.flatMap((other) => meetings(line, other, gap)).sort((a, b) => a - b);
    let from = line[0] as Node;
    for (const to of [...cuts.map((at) => nodeAt(between(line[0], line[1], at))), line[1] as Node]) {
      if (to === from) continue;
      from.neighbours.add(to);
      to.neighbours.add(from);
      from = to;
    }
  }
  return nodes;
}

/** Walks round the outside of the lines that hang together with `start`, their leftmost node. */
function outerLoops(start: Node): Node[][] {
  const next = (at: Node, back: number): Node => {
    const turnTo = (node: Node): number => wrap(angleOf(subtract(node, at)) - back - 1e-12, FULL_TURN);
    return [...at.neighbours].reduce((best, node) => (turnTo(node) < turnTo(best) ? node : best));
  };
  const first = next(start, Math.PI);
  const loops: Node[][] = [];
  const path = [start];
  const places = new Map([[start, 0]]);
  const walked = new Map<Node, Set<Node>>();
  for (
    let [from, at] = [start, first];
    !walked.get(from)?.has(at);
    [from, at] = [at, next(at, angleOf(subtract(from, at)))]
  ) {
    walked.set(from, (walked.get(from) ?? new Set<Node>()).add(at));
    const place = places.get(at);
    if (place === undefined) places.set(at, path.push(at) - 1);
    else {
      const loop = path.splice(place + 1);
      for (const node of loop) places.delete(node);
      if (loop.length >= 2) loops.push([at, ...loop]);
    }
  }
  return loops;
}

/**
 * Joins loose lines into the outlines around them. Lines inside an outline, such as the cross in an
 * opening, and lines that overshoot it are dropped. `strays` has the lines' ends in each group that is partly or wholly open.
 */
export function joinLines(lines: readonly Line[], gap: number): { loops: Polygon[]; strays: Point[][] } {
  const nodes = graphOf(lines, gap).sort((a, b) => a.x - b.x || a.y - b.y);
  const seen = new Set<Node>();
  const loops: Polygon[] = [];
  const strays: Point[][] = [];
  for (const start of nodes) {
    if (seen.has(start) || start.neighbours.size === 0) continue;
    const group = new Set([start]);
    for (const node of group) {
      seen.add(node);
      for (const neighbour of node.neighbours) group.add(neighbour);
    }
    const plain = (points: Iterable<Point>): Point[] => [...points].map(({ x, y }) => ({ x, y }));
    const walks = outerLoops(start);
    const found = walks
      .map((loop) => tidyPolygon(plain(loop)))
      .filter((loop) => loop.length >= 3 && signedArea(loop) > gap * gap);
    for (const loop of found) loops.push(loop);
    // A line may overshoot a loop. One that goes on round a corner belongs to an outline that did not close.
    const onLoop = new Set(walks.flat());
    const leaves = (node: Node): boolean =>
      node.neighbours.size > 1 && !onLoop.has(node) && !found.some((loop) => contains(loop, node));
    if (found.length === 0 || [...group].some(leaves)) strays.push(plain(group));
  }
  return { loops, strays };
}
