import {
  type Box,
  boxAround,
  type BoxSearch,
  fromPair,
  orderedBoxIndex,
  segment,
  segmentToBody,
} from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import type { Wall } from '../design/schema';
import { type Message, message } from '../messages/message';
import { isWall } from './shapes';
import type { Site } from './site';
import { changedItems, remembered } from './slab-geometry';

const boxOf = ({ from, to, thickness }: Wall): Box => boxAround([from, to].map(fromPair), thickness / 2);

const indexes = new WeakMap<readonly Wall[], BoxSearch<Wall>>();

const wallsIn = (walls: readonly Wall[], box: Box): Wall[] =>
  remembered(indexes, walls, () => orderedBoxIndex(walls, boxOf))(box);

/** The boxes of the walls that only one list has. */
export function changedWalls(before: readonly Wall[] = [], after: readonly Wall[] = []): Box[] {
  return changedItems(before, after).map(boxOf);
}

/** A wall that is drawn within a column's perimeter carries load that the check does not know. */
export function wallNotices(site: Site, reach: Millimetres): Message[] {
  const { slab, support, frame, footprint } = site;
  if (!slab.walls?.length || isWall(support.shape)) return [];
  const within = reach + (support.head?.projection ?? 0);
  const ids = wallsIn(slab.walls, site.boxOnPlan(footprint.body, within))
    .filter(({ from, to, thickness }) => {
      const axis = segment(frame.toLocal(fromPair(from)), frame.toLocal(fromPair(to)));
      return segmentToBody(footprint.body, axis) < within + thickness / 2;
    })
    .map(({ id }) => id);
  return ids.length > 0
    ? [message('notice.wallInPerimeter', { ids: ids.sort().slice(0, 5).join(', ') })]
    : [];
}
