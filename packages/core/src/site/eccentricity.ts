import { type Point, point, rotate } from '@punchline/geometry';
import type { Load } from '../design/schema';
import type { Site } from './site';

export const hasMoment = ({ Mx = 0, My = 0 }: Load): boolean => Mx !== 0 || My !== 0;

/** V times the place where it acts, in kN·mm in the support's own axes. Moments are given about the plan's axes. */
export function firstMoment({ frame, footprint: { centre } }: Site, load: Load): Point {
  const { V, Mx = 0, My = 0 } = load;
  return hasMoment(load)
    ? rotate(point(-My * 1e3, Mx * 1e3), -frame.angle)
    : point(V * centre.x, V * centre.y);
}

/** Where the reaction acts, in mm in the support's own axes. */
export function reactionPoint(site: Site, load: Load): Point {
  const { x, y } = firstMoment(site, load);
  return point(x / load.V, y / load.V);
}
