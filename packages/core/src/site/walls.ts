import { type Box, boxAround, fromPair, segment, segmentToBody } from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import { remember } from '../design/remember';
import type { Wall } from '../design/schema';
import { type Message, message } from '../messages/message';
import { type Layer, layerOf } from './layer';
import { isWall } from './shapes';
import type { Site } from './site';

export interface PlacedWall {
  readonly wall: Wall;
  readonly box: Box;
}

const boxOf = ({ from, to, thickness }: Wall): Box => boxAround([from, to].map(fromPair), thickness / 2);

const NO_WALLS: readonly Wall[] = [];
const layers = new WeakMap<readonly Wall[], Layer<PlacedWall>>();

export function wallsOf(walls = NO_WALLS): Layer<PlacedWall> {
  return remember(layers, walls, () => layerOf(walls.map((wall) => ({ wall, box: boxOf(wall) }))));
}

/** A wall that is drawn within a column's perimeter carries load that the check does not know. */
export function wallNotices(site: Site, reach: Millimetres): Message[] {
  const { support, frame, footprint } = site;
  if (isWall(support.shape)) return [];
  const within = reach + (support.head?.projection ?? 0);
  const ids = site
    .wallsNear(footprint.body, within)
    .filter(({ from, to, thickness }) => {
      const axis = segment(frame.toLocal(fromPair(from)), frame.toLocal(fromPair(to)));
      return segmentToBody(footprint.body, axis) < within + thickness / 2;
    })
    .map(({ id }) => id);
  return ids.length > 0
    ? [message('notice.wallInPerimeter', { ids: ids.sort().slice(0, 5).join(', ') })]
    : [];
}
