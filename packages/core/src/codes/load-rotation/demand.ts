import { boxAround, distance, norm, type Point, rotate, subtract } from '@punchline/geometry';
import type { Kilonewtons, Millimetres, SquareMillimetres } from '../../design/fields';
import type { ColumnPosition, Load } from '../../design/schema';
import { OutOfScope } from '../../messages/message';
import { hasMoment, reactionPoint } from '../../site/eccentricity';
import { isWall } from '../../site/shapes';
import { netSoilPressure } from '../eurocode/formulas';
import type { ControlSection, ControlZone } from './control';
import { eccentricityFactor, equivalentDiameter } from './formulas';
import type { RotationCode } from './method';

const APPROXIMATE_KE = { interior: 0.9, edge: 0.7, corner: 0.65, wall: 0.75 } as const;

export type Ke = { readonly value: number } & (
  | { readonly method: 'given' }
  | { readonly method: 'approximate'; readonly position: ColumnPosition | 'wall' }
  | { readonly method: 'refined'; readonly e: Millimetres; readonly b: Millimetres }
);

/** The soil pressure that acts inside the control perimeter. It is given for the largest load. */
export interface Relief {
  readonly area: SquareMillimetres;
  readonly largestLoad: Kilonewtons;
  /** In kN/m², less the foundation's weight. */
  readonly pressure: number;
}

export function reliefOf({ site, control }: ControlZone): Relief | undefined {
  if (!site.isFoundation) return undefined;
  return {
    area: control.perimeters.areaWithin(control.dv / 2),
    largestLoad: site.support.loads.reduce((most, { V }) => Math.max(most, V), 0),
    pressure: netSoilPressure(site.properties.soilPressure ?? 0, site.properties.h),
  };
}

/** What one load asks of the control perimeter. */
export class Demand {
  /** V_d, less any soil relief. */
  readonly V: Kilonewtons;
  /** e_u along the plan's axes, from the perimeter's centroid. */
  readonly eccentricity: Point;
  readonly ke: Ke;
  private readonly reaction: Point;

  constructor(
    private readonly zone: ControlZone,
    private readonly code: RotationCode,
    readonly load: Load,
    readonly relief?: Relief,
  ) {
    const { site, control } = zone;
    this.V = load.V * (1 - (relief ? (relief.pressure * relief.area) / 1e6 / relief.largestLoad : 0));
    if (!(this.V > 0)) throw new OutOfScope('rotation.scope.soilTakesAll');
    this.reaction = reactionPoint(site, { ...load, V: this.V });
    this.eccentricity = rotate(subtract(this.reaction, control.centroid), site.frame.angle);
    const { ke = hasMoment(load) ? 'refined' : 'approximate' } = site.support;
    if (typeof ke === 'number') this.ke = { method: 'given', value: ke };
    else this.ke = ke === 'refined' ? this.refined() : this.approximate();
  }

  /** k_e on a section further out, whose centroid an edge may draw further from the reaction. Never the larger. */
  keAt(section?: ControlSection): number {
    if (section && this.ke.method === 'approximate' && !this.zone.site.support.position)
      return Math.min(this.ke.value, APPROXIMATE_KE[section.perimeter.position]);
    if (!section || !this.refinesEachSection) return this.ke.value;
    return Math.min(this.ke.value, eccentricityFactor(this.eccentricityAt(section), section.bu));
  }

  get refinesEachSection(): boolean {
    return this.ke.method === 'refined' && this.code.id !== 'sia262-2003';
  }

  eccentricityAt(section: ControlSection): Millimetres {
    return distance(this.reaction, section.centroid);
  }

  /** SIA 262:2003 measures e and b on the support, the later codes on the perimeter. */
  refined(): Ke {
    const { site, control } = this.zone;
    if (isWall(site.support.shape)) throw new OutOfScope('rotation.scope.wallRefinedKe');
    const { corners, radius } = control.perimeters.area.body;
    const { maxX, maxY } = boxAround(corners);
    const [e, b] =
      this.code.id === 'sia262-2003'
        ? [norm(this.reaction), 2 * radius || equivalentDiameter(4 * maxX * maxY)]
        : [this.eccentricityAt(control), control.bu];
    return { method: 'refined', value: eccentricityFactor(e, b), e, b };
  }

  private approximate(): Ke {
    const { support } = this.zone.site;
    const given = support.position ?? this.zone.control.perimeter.position;
    const position = isWall(support.shape) && given === 'interior' ? 'wall' : given;
    return { method: 'approximate', value: APPROXIMATE_KE[position], position };
  }
}
