import {
  angleOf,
  between,
  boxAround,
  boxIndex,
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

/** The nodes that hang together, each group with its leftmost first. `nodes` are sorted from the left. */
function groupsOf(nodes: readonly Node[]): Node[][] {
  const seen = new Set<Node>();
  return nodes.flatMap((start) => {
    if (seen.has(start) || start.neighbours.size === 0) return [];
    const group = new Set([start]);
    for (const node of group) {
      seen.add(node);
      for (const neighbour of node.neighbours) group.add(neighbour);
    }
    return [[...group]];
  });
}

const plain = (points: readonly Point[]): Point[] => points.map(({ x, y }) => ({ x, y }));

function polygonsOf(walks: readonly Node[][], gap: number): Polygon[] {
  return walks
    .map((loop) => tidyPolygon(plain(loop)))
    .filter((loop) => loop.length >= 3 && signedArea(loop) > gap * gap);
}

function isCorner(node: Node): boolean {
  const [a, b, third] = [...node.neighbours].map((other) => angleOf(subtract(other, node)));
  return third !== undefined || (a !== undefined && b !== undefined && Math.abs(Math.sin(a - b)) > 0.01);
}

function takeAway(loop: readonly Node[]): void {
  for (const [index, node] of loop.entries()) {
    const before = loop.at(index - 1) as Node;
    node.neighbours.delete(before);
    before.neighbours.delete(node);
  }
}

export interface Joined {
  /** The outlines around the lines that hang together. Lines that overshoot one are dropped. */
  readonly loops: Polygon[];
  /** The outlines that lines tie to the inside of those, such as a column to its head. */
  readonly inner: Polygon[];
  /** Where lines bend or meet on no outline. */
  readonly corners: Point[];
  /** The lines' ends in each group that is partly or wholly open. */
  readonly strays: Point[][];
}

/** A column may stand in a head, and that in a drop panel. */
const INNER_LEVELS = 2;

export function joinLines(lines: readonly Line[], gap: number): Joined {
  const nodes = graphOf(lines, gap).sort((a, b) => a.x - b.x || a.y - b.y);
  const corners = new Set(nodes.filter(isCorner));
  const strays: Point[][] = [];
  const levels: Polygon[][] = [];
  for (let level = 0; level <= INNER_LEVELS; level++) {
    levels[level] = groupsOf(nodes).flatMap((group) => {
      const walks = outerLoops(group[0] as Node);
      const found = polygonsOf(walks, gap);
      // A line may overshoot a loop. One that goes on round a corner belongs to an outline that did not close.
      const onLoop = new Set(walks.flat());
      const leaves = (node: Node): boolean =>
        node.neighbours.size > 1 && !onLoop.has(node) && !found.some((loop) => contains(loop, node));
      if (level === 0 && (found.length === 0 || group.some(leaves))) strays.push(plain(group));
      for (const node of onLoop) corners.delete(node);
      walks.forEach(takeAway);
      return found;
    });
  }
  const [loops = [], ...inner] = levels;
  return { loops, inner: inner.flat(), corners: plain([...corners]), strays };
}
