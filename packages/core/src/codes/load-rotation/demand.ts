import {
  between,
  distance,
  loopAround,
  ORIGIN,
  type Point,
  rotate,
  subtract,
  sweptArea,
} from '@punchline/geometry';
import type { Kilonewtons, Millimetres, SquareMillimetres } from '../../design/fields';
import type { ColumnPosition, Load } from '../../design/schema';
import { OutOfScope } from '../../messages/message';
import { hasMoment, reactionPoint } from '../../site/eccentricity';
import { type Faded, faded } from '../../site/fade';
import { isWall } from '../../site/shapes';
import { type Soil, soilOf } from '../../site/soil';
import type { ControlSection, ControlZone } from './control';
import { eccentricityFactor, equivalentDiameter } from './formulas';
import type { RotationCode } from './method';
import type { Axis } from './radii';

const APPROXIMATE_KE = { interior: 0.9, edge: 0.7, corner: 0.65, wall: 0.75 } as const;

/** The refined k_e of SIA 262:2003 takes no notice of an edge, so the approximate value caps it there. */
const capAt = (position: ColumnPosition): number => (position === 'interior' ? 1 : APPROXIMATE_KE[position]);

/** `own` is the governing line's, before an edge that is nearly as close has its say. */
export type Ke = Faded & { readonly own: number } & (
    | { readonly method: 'given' }
    | { readonly method: 'approximate'; readonly position: ColumnPosition | 'wall' }
    | { readonly method: 'refined'; readonly e: Millimetres; readonly b: Millimetres; readonly cap?: number }
  );

/** The soil pressure that acts inside the control perimeter. */
export interface Relief {
  readonly area: SquareMillimetres;
  readonly soil: Soil;
}

export function reliefOf({ site, control }: ControlZone): Relief | undefined {
  return site.isFoundation
    ? { area: control.perimeters.areaWithin(control.dv / 2), soil: soilOf(site) }
    : undefined;
}

/** What one load asks of the control perimeter. */
export class Demand {
  /** V_d, less any soil relief. */
  readonly V: Kilonewtons;
  readonly ke: Ke;
  private readonly reaction: Point;

  constructor(
    private readonly zone: ControlZone,
    private readonly code: RotationCode,
    readonly load: Load,
    readonly relief?: Relief,
  ) {
    const { site, control } = zone;
    this.V =
      load.V * (1 - (relief ? (relief.soil.netPressure * relief.area) / 1e6 / relief.soil.largestLoad : 0));
    if (!(this.V > 0)) throw new OutOfScope('rotation.scope.soilTakesAll');
    // The soil's relief lowers V and leaves the moments, so the reaction moves out.
    this.reaction = between(site.footprint.centre, reactionPoint(site, load), load.V / this.V);
    const { ke = hasMoment(load) ? 'refined' : 'approximate', shape } = site.support;
    if (typeof ke === 'number') this.ke = { method: 'given', value: ke, own: ke, steps: [] };
    else this.ke = ke === 'refined' && !isWall(shape) ? this.refined() : this.approximate();
    // A moment may lean towards an open line's centroid, and so weigh more on the closed one.
    if (control.perimeter.position !== 'interior' && hasMoment(load) && !isWall(shape))
      site.otherReadings.add('closed');
  }

  /** k_e on a section further out, whose centroid an edge may draw further from the reaction. Never the larger. */
  keAt(section?: ControlSection): number {
    if (!section) return this.ke.value;
    return section.eased((each) => Math.min(this.ke.value, this.ownKeAt(each)));
  }

  get refinesEachSection(): boolean {
    return this.ke.method === 'refined' && this.code.id !== 'sia262-2003';
  }

  eccentricityAt(section: ControlSection): Millimetres {
    return distance(this.reaction, section.centroid);
  }

  /** e_u along one of the plan's axes. */
  eccentricityAlong({ centroid }: ControlSection, axis: Axis): Millimetres {
    const { x, y } = rotate(subtract(this.reaction, centroid), this.zone.site.frame.angle);
    return Math.abs(axis === 'X' ? x : y);
  }

  /** Of a column. SIA 262:2003 measures e and b on the support, the later codes on the perimeter. */
  refined(): Ke {
    const { site, control, fades } = this.zone;
    if (this.code.id !== 'sia262-2003') {
      const own = this.refinedAt(control);
      const { value, steps } = faded(own, fades, ({ section }) => this.refinedAt(section), 'lower');
      return { method: 'refined', value, steps, own, e: this.eccentricityAt(control), b: control.bu };
    }
    const { body, centre } = site.footprint;
    const [e, b] = [
      distance(this.reaction, centre),
      equivalentDiameter(sweptArea(loopAround(body, 0), ORIGIN)),
    ];
    const cap = capAt(control.perimeter.position);
    const own = Math.min(eccentricityFactor(e, b), cap);
    const { value, steps } = faded(own, fades, ({ perimeter }) => capAt(perimeter.position), 'lower');
    return { method: 'refined', value, steps, own, e, b, cap: cap < 1 ? cap : undefined };
  }

  private refinedAt(section: ControlSection): number {
    return eccentricityFactor(this.eccentricityAt(section), section.bu);
  }

  private ownKeAt(section: ControlSection): number {
    if (this.refinesEachSection) return this.refinedAt(section);
    const { position } = section.perimeter;
    if (this.ke.method === 'refined') return capAt(position);
    return this.ke.method === 'approximate' && !this.zone.site.support.position
      ? APPROXIMATE_KE[position]
      : 1;
  }

  private approximate(): Ke {
    const { site, control, fades } = this.zone;
    const { shape, position: override } = site.support;
    const given = override ?? control.perimeter.position;
    const position = isWall(shape) && given === 'interior' ? 'wall' : given;
    const own = APPROXIMATE_KE[position];
    const towards = override ? [] : fades;
    const { value, steps } = faded(
      own,
      towards,
      ({ perimeter }) => APPROXIMATE_KE[perimeter.position],
      'lower',
    );
    return { method: 'approximate', value, steps, own, position };
  }
}
