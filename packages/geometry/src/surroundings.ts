import { type Body, distanceToBody, loopAround, segmentToBody } from './body';
import { distanceToCurve, nearestFraction, pointOn, type Segment, segmentCrossings } from './curve';
import { filterPath, type Path } from './path';
import { type Point, TOLERANCE } from './point';
import { contains, edgesOf, type Polygon } from './polygon';

export interface NearEdge {
  readonly edge: Segment;
  /** The outline or the hole that it belongs to, and the index of its first corner there. */
  readonly ring: Polygon;
  readonly index: number;
  /** From the body's surface. */
  readonly gap: number;
}

/** A body in a simple counter-clockwise outline, or in the open plane, and outside some clockwise holes. */
export class Surroundings {
  /** Nearest first. */
  readonly edges: readonly NearEdge[];

  constructor(
    readonly body: Body,
    readonly outline: Polygon = [],
    readonly holes: readonly Polygon[] = [],
  ) {
    this.edges = [outline, ...holes]
      .flatMap((ring) =>
        edgesOf(ring).map((edge, index) => ({ edge, ring, index, gap: segmentToBody(body, edge) })),
      )
      .sort((a, b) => a.gap - b.gap);
  }

  holds(target: Point): boolean {
    const { outline, holes } = this;
    return (
      (outline.length === 0 || contains(outline, target)) && !holes.some((hole) => contains(hole, target))
    );
  }

  get leastGap(): number {
    return this.edges[0]?.gap ?? Infinity;
  }

  edgesWithin(reach: number): readonly NearEdge[] {
    const beyond = this.edges.findIndex(({ gap }) => gap > reach + TOLERANCE);
    return beyond < 0 ? this.edges : this.edges.slice(0, beyond);
  }

  /** The parts inside the outline, of a path that keeps within `reach` of the body. */
  clip(path: Path, reach: number): Path {
    const near = this.edgesWithin(reach);
    if (near.length === 0) return path;
    return filterPath(
      path,
      (curve) => near.flatMap(({ edge }) => segmentCrossings(curve, edge)),
      // A curve may just touch an edge, and do so at its very middle.
      (middle) => this.holds(middle) || near.some(({ edge }) => distanceToCurve(edge, middle) <= TOLERANCE),
    );
  }

  /** The border of all that lies within `offset` of the body and inside the outline, in no order. */
  borderWithin(offset: number): Path {
    const loop = loopAround(this.body, offset);
    // An edge that runs along the loop belongs to the border once: as an edge.
    const reach = offset + 10 * TOLERANCE;
    const wider = loopAround(this.body, reach);
    const near = this.edgesWithin(reach).map(({ edge }) => edge);
    if (near.length === 0) return loop;
    const edgeParts = filterPath(
      near,
      (edge) =>
        wider.flatMap((curve) =>
          segmentCrossings(curve, edge as Segment).map((at) => nearestFraction(edge, pointOn(curve, at))),
        ),
      (middle) => distanceToBody(this.body, middle) <= reach,
    );
    return [...this.clip(wider, reach), ...edgeParts];
  }
}
