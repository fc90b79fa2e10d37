import { type Point, point, rotate } from '@punchline/geometry';
import type { Load } from '../design/schema';
import type { Site } from './site';

export const hasMoment = ({ Mx = 0, My = 0 }: Load): boolean => Mx !== 0 || My !== 0;

/** Where the reaction acts, in mm in the support's own axes. Moments are given about the plan's axes. */
export function reactionPoint({ frame }: Site, { V, Mx = 0, My = 0 }: Load): Point {
  return rotate(point((-My / V) * 1e3, (Mx / V) * 1e3), -frame.angle);
}
