import { distance, type Point } from '@punchline/geometry';
import Flatbush from 'flatbush';

const CANDIDATES = 8;

/** Pairs items one to one, the closest first, where they are within the seeker's reach. */
export function nearestPairs<Seeker, Target>(
  seekers: readonly Seeker[],
  targets: readonly Target[],
  placeOf: (item: Seeker | Target) => Point | undefined,
  reachOf: (seeker: Seeker) => number,
): Map<Seeker, Target> {
  const pairs = new Map<Seeker, Target>();
  const placed = targets.flatMap((target) => {
    const at = placeOf(target);
    return at ? [{ target, at }] : [];
  });
  if (placed.length === 0) return pairs;
  const index = new Flatbush(placed.length);
  for (const { at } of placed) index.add(at.x, at.y);
  index.finish();
  const candidates = seekers.flatMap((seeker) => {
    const from = placeOf(seeker);
    if (!from) return [];
    const near = index
      .neighbors(from.x, from.y, CANDIDATES, reachOf(seeker))
      .flatMap((place) => placed[place] ?? []);
    return near.map(({ target, at }) => ({ seeker, target, apart: distance(from, at) }));
  });
  const taken = new Set<Target>();
  for (const { seeker, target } of candidates.sort((a, b) => a.apart - b.apart)) {
    if (pairs.has(seeker) || taken.has(target)) continue;
    pairs.set(seeker, target);
    taken.add(target);
  }
  return pairs;
}
