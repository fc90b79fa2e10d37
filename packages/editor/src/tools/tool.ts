import { cyclic, type Path, type Point, segment } from '@punchline/geometry';
import { roundLength, type View } from '../view';

export interface Pointer {
  /** On the plan. */
  readonly at: Point;
  readonly screen: Point;
  readonly shift: boolean;
  readonly touch?: boolean;
}

/** What a state of a tool waits for, besides the pointer. */
export interface Prompt {
  /** Names the message that says what to do, where the tool's own does not. */
  readonly hint?: string;
  /** What can be typed. */
  readonly takes?: 'point' | 'angle';
  /** What a relative point is measured from. */
  readonly from?: Point;
  readonly canFinish?: boolean;
}

/**
 * One state of a tool. A handler returns the next state, or nothing to stay in this one.
 * Escape, undo and a change of tool drop the state with its draft and its ghost, so it needs no clean-up.
 */
export interface ToolState {
  /** CSS. */
  readonly cursor?: string;
  down?(pointer: Pointer): ToolState | undefined;
  move?(pointer: Pointer): ToolState | undefined;
  up?(pointer: Pointer): ToolState | undefined;
  readonly prompt?: Prompt;
  /** Takes an exact point, or an angle in degrees. */
  place?(at: Point): ToolState | undefined;
  turn?(degrees: number): ToolState | undefined;
  finish?(): ToolState | undefined;
  /** Takes back the last point. */
  back?(): ToolState | undefined;
  /** Whether a finger that starts there drags. Otherwise it pans, and only a tap reaches the tool. */
  grabs?(at: Point): boolean;
}

/** What a tool shows at the pointer: the outline of what a click would add, and a length in mm. */
export interface Ghost {
  readonly path?: Path;
  readonly at: Point;
  readonly length?: number;
  readonly degrees?: number;
  /** With this, the length's parts in x and y are shown too. */
  readonly from?: Point;
  /** What holds the point. With this, its coordinates are shown. */
  readonly snap?: SnapKind;
}

export type SnapKind = 'point' | 'edge' | 'grid';

/** Pixels that a press may wander and still be a click. */
export const DRAG_THRESHOLD = 3;

export const linesThrough = (points: readonly Point[]): Path =>
  points.slice(1).map((to, index) => segment(cyclic(points, index), to));

/** mm. Rows are set out to this. */
const ROW_STEP = 5;

export function snap(value: number, step: number): number {
  // Adding 0 turns −0 into 0.
  return Math.round(value / step) * step + 0;
}

export const rowDistance = (fromFace: number): number => Math.max(ROW_STEP, snap(fromFace, ROW_STEP));

/** The step in which things are placed and moved: a round length of a few pixels. */
export const gridStep = (view: View): number => Math.max(ROW_STEP, roundLength(view, 10));
