import {
  type Body,
  boxAround,
  centreOf,
  contains,
  distanceToEdges,
  edgesOf,
  type Frame,
  norm,
  type Point,
  type Polygon,
  rectangleBody,
  type Segment,
  segmentToBody,
} from '@punchline/geometry';
import type { Millimetres } from '../design/fields';
import { type ResolvedProperties, resolveProperties } from '../design/properties';
import type { Slab, Support } from '../design/schema';
import { OutOfScope } from '../messages/message';
import { requirePlausible } from './plausibility';
import { bodyOf, frameOf } from './shapes';
import { type OpeningGeometry, openingsIn, slabOutline } from './slab-geometry';

export interface NearOpening extends OpeningGeometry {
  readonly edges: readonly Segment[];
  /** From the face of the body that it was looked up for. */
  readonly gap: Millimetres;
}

/** A support may stand this far over an edge and still count as flush with it. */
export const FLUSH: Millimetres = 1;

function withoutRim(body: Body): Body {
  if (body.radius > 0) return { ...body, radius: body.radius - FLUSH };
  const { minX, minY, maxX, maxY } = boxAround(body.corners, -FLUSH);
  return rectangleBody(maxX - minX, maxY - minY, centreOf(body));
}

/** A support in its slab, with plausible inputs. All its geometry is in the support's own axes. */
export class Site {
  readonly properties: ResolvedProperties;
  /** Mean effective depth. */
  readonly d: Millimetres;
  readonly isFoundation: boolean;
  readonly frame: Frame;
  /** Counter-clockwise. Empty where no edge is near. */
  readonly outline: Polygon;

  /** The utilisation up to which the concrete alone will do. */
  readonly target: number;

  /** A stand-in, such as a column's head, may overhang the slab. */
  constructor(
    readonly slab: Slab,
    readonly support: Support,
    { isStandIn = false, target = 1 }: { isStandIn?: boolean; target?: number } = {},
  ) {
    this.target = target;
    this.properties = resolveProperties(slab.properties, support.properties);
    requirePlausible(this.properties, support.shape);
    this.d = (this.properties.dx + this.properties.dy) / 2;
    this.isFoundation = slab.kind === 'foundation';
    this.frame = frameOf(support);
    this.outline = slabOutline(slab).map((corner) => this.frame.toLocal(corner));
    if (!isStandIn) this.requireOnConcrete();
  }

  openingsWithin(body: Body, reach: Millimetres): NearOpening[] {
    const radius = Math.max(...body.corners.map(norm)) + body.radius + reach;
    return openingsIn(this.slab, boxAround([this.frame.origin], radius + 1))
      .map(({ id, polygon: global }) => {
        const polygon = global.map((corner) => this.frame.toLocal(corner));
        const edges = edgesOf(polygon);
        const gap = edges.reduce((least, edge) => Math.min(least, segmentToBody(body, edge)), Infinity);
        return { id, polygon, edges, gap: contains(polygon, centreOf(body)) ? -Infinity : gap };
      })
      .filter(({ gap }) => gap <= reach + 1e-4);
  }

  /**
   * Each point's distance to the nearest slab edge or opening: negative off the concrete, and Infinity where
   * there is neither. Openings further than `horizon` from the points are left out.
   */
  edgeDistances(points: readonly Point[], horizon: Millimetres = 1000): number[] {
    const edges = edgesOf(this.outline);
    const farthest = points.reduce((most, at) => Math.max(most, norm(at)), 0);
    const openings = this.openingsWithin(bodyOf(this.support.shape), farthest + horizon);
    return points.map((at) => {
      let least = distanceToEdges(edges, at);
      if (edges.length > 0 && !contains(this.outline, at)) least = -least;
      for (const opening of openings) {
        const gap = distanceToEdges(opening.edges, at);
        least = Math.min(least, contains(opening.polygon, at) ? -gap : gap);
      }
      return least;
    });
  }

  private requireOnConcrete(): void {
    const body = withoutRim(bodyOf(this.support.shape));
    if (this.outline.length > 0) {
      const overhangs = edgesOf(this.outline).some((edge) => segmentToBody(body, edge) <= 0);
      if (overhangs || !contains(this.outline, centreOf(body))) throw new OutOfScope('scope.offSlab');
    }
    const [opening] = this.openingsWithin(body, 0);
    if (opening) throw new OutOfScope('scope.inOpening', { id: opening.id });
  }
}
