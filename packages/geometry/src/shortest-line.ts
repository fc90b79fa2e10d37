import { centreOf, distanceToBody, loopAround } from './body';
import { type Curve, pointOn } from './curve';
import { type Mask, outsideMasks } from './mask';
import { flatten, isClosed, type Path, pathLength, slicePath, stretchesOf } from './path';
import { between, cross, cyclic, distance, dot, type Point, subtract, wrap } from './point';
import type { Surroundings } from './surroundings';
import { type Landing, type Terminal, terminalsOf } from './terminals';

/** A line around a body. Without landings it is closed. */
export interface Line {
  readonly path: Path;
  readonly landings: readonly Landing[];
  readonly toll: number;
}

/** The length that a line is charged for leaving out the stretch between two landings. Infinity forbids it. */
export type Toll = (end: Landing, start: Landing) => number;

/** A stretch of the closed loop that the line leaves out, because the outline closes the ring there. */
interface Shortcut {
  readonly end: Terminal;
  readonly start: Terminal;
  readonly skipped: number;
  readonly saving: number;
  readonly toll: number;
}

/** Lengths closer than this are the same place, or no saving. */
const NEGLIGIBLE = 1e-4;
/** More than this many only arise on a serrated outline, where the best few hold the answer. */
const SHORTCUTS_COMBINED = 64;

/** The angle through which a run of points turns around `eye`. */
function turnAround(eye: Point, points: readonly Point[]): number {
  return points.slice(1).reduce((sum, to, index) => {
    const [a, b] = [subtract(cyclic(points, index), eye), subtract(to, eye)];
    return sum + Math.atan2(cross(a, b), dot(a, b));
  }, 0);
}

/**
 * Whether the outline from the shortcut's end on to its start closes the ring near the body. It does along one
 * edge, around one corner, or around several near ones. A line across a corridor with a whole hall behind it
 * does not, and nor does the far side of a slot, which passes the body the wrong way round.
 */
function closesRing({ body }: Surroundings, loop: Path, { end, start, skipped }: Shortcut): boolean {
  const outline = end.near.ring;
  if (outline !== start.near.ring) return false;
  const to = end.foot + wrap(start.foot - end.foot, outline.length);
  const [first, last] = [Math.floor(end.foot + 1e-9) + 1, Math.ceil(to - 1e-9) - 1];
  const corners: Point[] = [];
  const reach = 0.75 * pathLength(loop);
  for (let corner = first; corner <= last; corner++) {
    if (last > first && distanceToBody(body, cyclic(outline, corner)) > reach) return false;
    corners.push(cyclic(outline, corner));
  }
  const foot = (place: number): Point =>
    between(cyclic(outline, Math.floor(place)), cyclic(outline, Math.floor(place) + 1), place % 1);
  const skippedPoints = flatten(slicePath([...loop, ...loop], end.along, end.along + skipped), 1);
  const ring = [foot(end.foot), ...corners, foot(start.foot), ...skippedPoints.reverse(), foot(end.foot)];
  return Math.abs(turnAround(centreOf(body), ring)) < Math.PI;
}

interface Search {
  readonly around: Surroundings;
  readonly loop: Path;
  readonly offset: number;
  readonly masks: readonly Mask[];
  readonly terminals: readonly Terminal[];
}

/** No leg that is longer than the whole loop, and `slack`, is of any use. */
function searchAround(
  around: Surroundings,
  loop: Path,
  offset: number,
  masks: readonly Mask[],
  slack = 0,
): Search {
  const terminals = terminalsOf(loop, around, around.edgesWithin(offset + pathLength(loop) + slack));
  return { around, loop, offset, masks, terminals };
}

/** Those that save more than `least`, which may be negative. */
function findShortcuts(search: Search, least: number, tollOf?: Toll): Shortcut[] {
  const { around, loop, offset, masks, terminals } = search;
  const round = pathLength(loop);
  if (terminals.length < 2) return [];
  const counted = (path: Path): number => pathLength(outsideMasks(path, masks));
  const countedOnLoop = (from: number, to: number): number =>
    counted(around.clip(slicePath(loop, from, to), offset));

  let [reached, total] = [0, 0];
  const stops = terminals.map((terminal) => {
    total += countedOnLoop(reached, terminal.along);
    reached = terminal.along;
    return { terminal, before: total, leg: counted(terminal.leg) };
  });
  total += countedOnLoop(reached, round);

  const shortcuts: Shortcut[] = [];
  for (const from of stops.filter(({ terminal }) => terminal.role === 'end')) {
    for (const to of stops.filter(({ terminal }) => terminal.role === 'start')) {
      const [end, start] = [from.terminal, to.terminal];
      const wraps = start.along - end.along < NEGLIGIBLE;
      const gain = to.before - from.before + (wraps ? total : 0) - from.leg - to.leg;
      if (gain <= least) continue;
      const toll = tollOf?.(end, start) ?? 0;
      const saving = gain - toll;
      const skipped = start.along - end.along + (wraps ? round : 0);
      const shortcut = { end, start, skipped, saving, toll };
      if (saving > least && closesRing(around, loop, shortcut)) shortcuts.push(shortcut);
    }
  }
  return shortcuts.sort((a, b) => b.saving - a.saving).slice(0, SHORTCUTS_COMBINED);
}

const savingOf = (shortcuts: readonly Shortcut[]): number => shortcuts.reduce((sum, s) => sum + s.saving, 0);

function endsBefore(first: Shortcut, second: Shortcut, round: number): boolean {
  return wrap(second.end.along - first.end.along, round) >= first.skipped - NEGLIGIBLE;
}

function areApart(a: Shortcut, b: Shortcut, round: number): boolean {
  return endsBefore(a, b, round) && endsBefore(b, a, round);
}

/** The shortcuts that save most together without skipping the same stretch twice. */
function bestTogether(shortcuts: readonly Shortcut[], round: number): Shortcut[] {
  let best: Shortcut[] = [];
  shortcuts.forEach((first, index) => {
    const others = shortcuts.slice(index + 1).filter((other) => areApart(first, other, round));
    const together = [first, ...bestTogether(others, round)];
    if (savingOf(together) > savingOf(best) + NEGLIGIBLE) best = together;
  });
  return best;
}

function pathWith({ around, loop, offset }: Search, chosen: readonly Shortcut[]): Path {
  if (chosen.length === 0) return around.clip(loop, offset);
  const shortcuts = chosen.toSorted((a, b) => a.end.along - b.end.along);
  const [twice, round] = [[...loop, ...loop], pathLength(loop)];
  return shortcuts.flatMap(({ start, end: { along: left }, skipped }, index): Curve[] => {
    const { end } = cyclic(shortcuts, index + 1);
    const until = end.along + (index === shortcuts.length - 1 ? round : 0);
    return [...start.leg, ...around.clip(slicePath(twice, left + skipped, until), offset), ...end.leg];
  });
}

/** A line also lands where the outline simply cuts the loop off. */
function lineWith(search: Search, chosen: readonly Shortcut[]): Line {
  const path = pathWith(search, chosen);
  const landingAt = (role: Terminal['role'], at: Point): Landing[] => {
    const there = search.terminals.filter((each) => each.role === role && distance(each.at, at) < 1e-2);
    return there.sort((a, b) => Number(b.square) - Number(a.square)).slice(0, 1);
  };
  const landings = (isClosed(path) ? [] : stretchesOf(path)).flatMap((stretch) => [
    ...landingAt('start', pointOn(cyclic(stretch, 0), 0)),
    ...landingAt('end', pointOn(cyclic(stretch, -1), 1)),
  ]);
  return { path, landings, toll: chosen.reduce((sum, { toll }) => sum + toll, 0) };
}

/**
 * The shortest line that keeps `offset` from the body and, with the outline, encloses it: closed, or running on
 * to the outline where `toll` lets it land. What lies in a mask adds nothing to a line's length, but is still
 * part of the line returned.
 */
export function shortestLineAround(
  around: Surroundings,
  offset: number,
  masks: readonly Mask[] = [],
  toll?: Toll,
): Line {
  const loop = loopAround(around.body, offset);
  const round = pathLength(loop);
  if (around.leastGap > offset + round) return { path: loop, landings: [], toll: 0 };
  const search = searchAround(around, loop, offset, masks);
  return lineWith(search, bestTogether(findShortcuts(search, NEGLIGIBLE, toll), round));
}

/** The path of `shortestLineAround`. */
export function shortestLine(around: Surroundings, offset: number, masks: readonly Mask[] = []): Path {
  return shortestLineAround(around, offset, masks).path;
}

/** For each way of running on to the edges, the shortest line, unless that way adds more than `slack`. */
export function linesAround(
  around: Surroundings,
  offset: number,
  masks: readonly Mask[],
  slack: number,
  toll?: Toll,
): Line[] {
  const loop = loopAround(around.body, offset);
  const round = pathLength(loop);
  if (around.leastGap > offset + (round + slack) / 2) return [];
  const search = searchAround(around, loop, offset, masks, slack);
  const shortcuts = findShortcuts(search, -slack - NEGLIGIBLE, toll);
  const best = bestTogether(
    shortcuts.filter(({ saving }) => saving > NEGLIGIBLE),
    round,
  );
  const isFirstOfItsWay = (shortcut: Shortcut): boolean =>
    shortcut ===
    shortcuts.find(({ start, end }) => start.near === shortcut.start.near && end.near === shortcut.end.near);
  return shortcuts
    .filter(isFirstOfItsWay)
    .map((one) =>
      lineWith(search, [one, ...best.filter((other) => other !== one && areApart(one, other, round))]),
    );
}
