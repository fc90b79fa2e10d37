import {
  type Body,
  centreOf,
  type Fan,
  insideMasks,
  loopAround,
  type Mask,
  outsideMasks,
  type Path,
  pathLength,
  pathTurn,
  type Point,
  shortestLine,
  stretchesOf,
  Surroundings,
  sweptArea,
  toRadians,
  wedgesOf,
} from '@punchline/geometry';
import type { Millimetres, SquareMillimetres } from '../design/fields';
import { COLUMN_POSITIONS, type ColumnPosition } from '../design/schema';
import { OutOfScope } from '../messages/message';
import type { LoadedArea } from './loaded-area';
import type { NearOpening, Site } from './site';

/** How a code treats openings. */
export interface OpeningRule {
  /** How far from the face an opening counts for a line at `distance`. */
  reach(distance: Millimetres): Millimetres;
  shadow(opening: NearOpening, centre: Point): Fan;
}

export interface Perimeter {
  readonly distance: Millimetres;
  /** The parts that count, and their length. */
  readonly path: Path;
  readonly length: Millimetres;
  /** The parts in a shadow or along the middle of a long side. */
  readonly ineffective: Path;
  readonly shadows: readonly Fan[];
  readonly position: ColumnPosition;
  /** The line runs to an edge but turns further than at a straight one. */
  readonly reentrant: boolean;
  /** The line crosses the slab from edge to edge, which then acts as a beam. */
  readonly crossesSlab: boolean;
}

/** An edge counts as straight while it bends by less than this. */
const STRAIGHT = toRadians(10);

export const worsePosition = (a: ColumnPosition, b: ColumnPosition): ColumnPosition =>
  COLUMN_POSITIONS.indexOf(a) >= COLUMN_POSITIONS.indexOf(b) ? a : b;

/** The lines around one loaded area. */
export class Perimeters {
  readonly centre: Point;
  readonly around: Surroundings;
  private readonly ownMasks: readonly Mask[];
  private readonly perimeters = new Map<number, Perimeter>();
  private readonly rowLines = new Map<number, Path>();
  private nearby: { reach: number; openings: { gap: number; fan: Fan }[] } = { reach: -1, openings: [] };

  /** With `closed`, as on a pad footing, lines take no notice of the edges. */
  constructor(
    readonly site: Site,
    readonly area: LoadedArea,
    private readonly openings: OpeningRule,
    readonly closed = false,
    centre: Point = centreOf(area.body),
  ) {
    this.centre = centre;
    this.around = new Surroundings(area.body, site.outline);
    this.ownMasks = [...area.beyond, ...area.idle];
  }

  /** The lines around a larger body, such as a head or a reinforced zone, whose whole outline counts. */
  aroundBody(body: Body): Perimeters {
    return new Perimeters(
      this.site,
      { ...this.area, body, idle: [] },
      this.openings,
      this.closed,
      this.centre,
    );
  }

  /** The control perimeter at a distance from the face. */
  at(distance: Millimetres): Perimeter {
    const perimeter = this.perimeters.get(distance) ?? this.measure(distance);
    this.perimeters.set(distance, perimeter);
    return perimeter;
  }

  /** As `at`, for a check that cannot do without the perimeter. */
  require(distance: Millimetres): Perimeter {
    const perimeter = this.at(distance);
    if (perimeter.length < 1) throw new OutOfScope('scope.noPerimeter', { distance });
    return perimeter;
  }

  /** The line that carries a row of elements. Openings do not move it. */
  rowLine(distance: Millimetres): Path {
    const { beyond } = this.area;
    const line = this.rowLines.get(distance) ?? outsideMasks(this.line(distance, beyond), beyond);
    this.rowLines.set(distance, line);
    return line;
  }

  /** The openings' shadows that count for a line at `distance`. */
  shadowMasks(distance: Millimetres): Mask[] {
    return this.shadows(distance).flatMap((fan) => wedgesOf(fan, this.centre));
  }

  /** The length of the support's own outline that counts, before edges and openings. */
  faceLength(): Millimetres {
    return pathLength(outsideMasks(loopAround(this.area.body, 0), this.ownMasks));
  }

  /** The concrete within `distance` of the face, the support included. Shadows do not count. */
  areaWithin(distance: Millimetres): SquareMillimetres {
    const masks = [...this.area.beyond, ...this.shadowMasks(distance)];
    return sweptArea(outsideMasks(this.around.borderWithin(distance), masks), this.centre);
  }

  private line(distance: Millimetres, masks: readonly Mask[]): Path {
    return this.closed ? loopAround(this.area.body, distance) : shortestLine(this.around, distance, masks);
  }

  private shadows(distance: Millimetres): Fan[] {
    const reach = this.openings.reach(distance);
    if (reach > this.nearby.reach) {
      const openings = this.site
        .openingsWithin(this.area.body, reach)
        .map((opening) => ({ gap: opening.gap, fan: this.openings.shadow(opening, this.centre) }));
      this.nearby = { reach, openings };
    }
    return this.nearby.openings.filter(({ gap }) => gap <= reach + 1e-4).map(({ fan }) => fan);
  }

  private measure(distance: Millimetres): Perimeter {
    const shadows = this.shadows(distance);
    const masks = [...this.ownMasks, ...this.shadowMasks(distance)];
    const unshadowed = this.line(distance, this.ownMasks);
    const line = shadows.length > 0 ? this.line(distance, masks) : unshadowed;
    const path = outsideMasks(line, masks);
    const ineffective = outsideMasks(insideMasks(line, masks), this.area.beyond);
    // An opening may make the closed line the shortest. It must not earn an edge column the interior β.
    const course = this.courseOf(unshadowed, distance);
    const governing = line === unshadowed ? course : this.courseOf(line, distance);
    const worse = worsePosition(course.position, governing.position) === course.position ? course : governing;
    const { body, allowance } = this.area;
    const share = allowance ? 1 - allowance / pathLength(loopAround(body, distance)) : 1;
    return { distance, path, length: share * pathLength(path), ineffective, shadows, ...worse };
  }

  private courseOf(
    line: Path,
    distance: Millimetres,
  ): Pick<Perimeter, 'position' | 'reentrant' | 'crossesSlab'> {
    const counted = (path: Path): number => pathLength(outsideMasks(path, this.ownMasks));
    if (counted(line) > counted(loopAround(this.area.body, distance)) - 1e-3) {
      return { position: 'interior', reentrant: false, crossesSlab: false };
    }
    const turn = pathTurn(line);
    const crossesSlab = stretchesOf(line).length > 1 ? turn < Math.PI + STRAIGHT : turn < STRAIGHT;
    const position =
      crossesSlab || stretchesOf(line).length > 1 || turn < Math.PI - STRAIGHT ? 'corner' : 'edge';
    return { position, reentrant: position === 'edge' && turn > Math.PI + STRAIGHT, crossesSlab };
  }
}
