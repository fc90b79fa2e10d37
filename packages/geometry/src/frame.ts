import { type Curve, segment } from './curve';
import type { Path } from './path';
import { direction, type Point } from './point';

/** Local axes. Computing in them keeps full precision at survey coordinates. */
export class Frame {
  private readonly axis: Point;

  constructor(
    readonly origin: Point,
    readonly angle: number,
  ) {
    this.axis = direction(angle);
  }

  toLocal(global: Point): Point {
    const [x, y] = [global.x - this.origin.x, global.y - this.origin.y];
    return { x: x * this.axis.x + y * this.axis.y, y: y * this.axis.x - x * this.axis.y };
  }

  toGlobal({ x, y }: Point): Point {
    return {
      x: this.origin.x + (x * this.axis.x - y * this.axis.y),
      y: this.origin.y + (x * this.axis.y + y * this.axis.x),
    };
  }

  pathToGlobal(path: Path): Path {
    return path.map((curve): Curve =>
      curve.kind === 'segment'
        ? segment(this.toGlobal(curve.from), this.toGlobal(curve.to))
        : { ...curve, centre: this.toGlobal(curve.centre), start: curve.start + this.angle },
    );
  }
}
