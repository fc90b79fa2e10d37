import { centreOf, distanceToBody, loopAround } from './body';
import type { Curve } from './curve';
import { type Mask, outsideMasks } from './mask';
import { flatten, type Path, pathLength, slicePath } from './path';
import { between, cross, cyclic, dot, type Point, subtract, wrap } from './point';
import type { Surroundings } from './surroundings';
import { type Terminal, terminalsOf } from './terminals';

/** A stretch of the closed loop that the line leaves out, because the outline closes the ring there. */
interface Shortcut {
  readonly end: Terminal;
  readonly start: Terminal;
  readonly skipped: number;
  readonly saving: number;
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
function closesRing({ body, outline }: Surroundings, loop: Path, { end, start, skipped }: Shortcut): boolean {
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

function findShortcuts(around: Surroundings, loop: Path, offset: number, masks: readonly Mask[]): Shortcut[] {
  const round = pathLength(loop);
  // No leg that is longer than the whole loop can save anything.
  const terminals = terminalsOf(loop, around.outline, around.edgesWithin(offset + round));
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
      const saving = to.before - from.before + (wraps ? total : 0) - from.leg - to.leg;
      const skipped = start.along - end.along + (wraps ? round : 0);
      const shortcut = { end, start, skipped, saving };
      if (saving > NEGLIGIBLE && closesRing(around, loop, shortcut)) shortcuts.push(shortcut);
    }
  }
  return shortcuts.sort((a, b) => b.saving - a.saving).slice(0, SHORTCUTS_COMBINED);
}

const savingOf = (shortcuts: readonly Shortcut[]): number => shortcuts.reduce((sum, s) => sum + s.saving, 0);

/** The shortcuts that save most together without skipping the same stretch twice. */
function bestTogether(shortcuts: readonly Shortcut[], round: number): Shortcut[] {
  const endsBefore = (a: Shortcut, b: Shortcut): boolean =>
    wrap(b.end.along - a.end.along, round) >= a.skipped - NEGLIGIBLE;
  let best: Shortcut[] = [];
  shortcuts.forEach((first, index) => {
    const others = shortcuts.slice(index + 1).filter((s) => endsBefore(first, s) && endsBefore(s, first));
    const together = [first, ...bestTogether(others, round)];
    if (savingOf(together) > savingOf(best) + NEGLIGIBLE) best = together;
  });
  return best;
}

/**
 * The shortest line that keeps `offset` from the body and, with the outline, encloses it: closed, or running on
 * to the outline. What lies in a mask adds nothing to a line's length, but is still part of the line returned.
 */
export function shortestLine(around: Surroundings, offset: number, masks: readonly Mask[] = []): Path {
  const loop = loopAround(around.body, offset);
  const round = pathLength(loop);
  if (around.leastGap > offset + round) return loop;
  const shortcuts = bestTogether(findShortcuts(around, loop, offset, masks), round);
  if (shortcuts.length === 0) return around.clip(loop, offset);

  shortcuts.sort((a, b) => a.end.along - b.end.along);
  const twice = [...loop, ...loop];
  return shortcuts.flatMap(({ start, end: { along: left }, skipped }, index): Curve[] => {
    const { end } = cyclic(shortcuts, index + 1);
    const until = end.along + (index === shortcuts.length - 1 ? round : 0);
    return [...start.leg, ...around.clip(slicePath(twice, left + skipped, until), offset), ...end.leg];
  });
}
