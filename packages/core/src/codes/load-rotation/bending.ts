import {
  cyclic,
  isClosed,
  pointOn,
  rotate,
  stretchesOf,
  subtract,
  toRadians,
  unit,
} from '@punchline/geometry';
import type { Kilonewtons, Millimetres } from '../../design/fields';
import { OutOfScope } from '../../messages/message';
import { requireGiven } from '../../site/plausibility';
import { isWall } from '../../site/shapes';
import type { Site } from '../../site/site';
import type { ControlZone } from './control';
import type { Demand } from './demand';
import { flexuralResistance, GAMMA_S } from './formulas';
import type { RotationCode } from './method';
import { type RotationCurve, rotationUnder } from './solver';

/** How a strip of reinforcement runs. A `skew` one takes the worse of along and across an edge. */
export type Course = 'interior' | 'along' | 'across' | 'skew' | 'corner';

/** The support strip in one direction. */
export interface Strip {
  readonly axis: 'X' | 'Y';
  /** Absent at level 3. */
  readonly span?: Millimetres;
  readonly rs: Millimetres;
  /** In kNm/m. Only level 1 can do without it. */
  readonly mRd?: number;
  readonly course: Course;
  readonly yieldRotation: number;
}

export interface LoadedStrip extends Strip {
  readonly e: Millimetres;
  /** In kNm/m. Absent for a wall at level 1. */
  readonly mSd?: number;
  readonly flexuralLoad: Kilonewtons;
}

export interface Bending extends RotationCurve {
  readonly strips: readonly LoadedStrip[];
  /** b_s. */
  readonly width: Millimetres;
}

/** Beyond this ρ·f_sd/f_cd the bars no longer yield. */
const LARGEST_MECHANICAL_RATIO = 0.5;
const ALIGNED = Math.cos(toRadians(10));

/** m_sd / V_d, from e_u / b_s. */
export function momentShare(course: Course, eccentricity: number): number {
  switch (course) {
    case 'interior':
      return 1 / 8 + eccentricity / 2;
    case 'along':
      return Math.max(1 / 8 + eccentricity / 2, 1 / 4);
    case 'across':
      return 1 / 8 + eccentricity;
    case 'skew':
      return Math.max(1 / 8 + eccentricity, 1 / 4);
    case 'corner':
      return Math.max(1 / 8 + eccentricity, 1 / 2);
  }
}

function courseOf({ site, control }: ControlZone, axis: Strip['axis']): Course {
  const { position, reentrant, distance } = control.perimeter;
  if (position !== 'edge') return position;
  const [line, another] = stretchesOf(control.perimeters.rowLine(distance));
  if (reentrant || !line || another || isClosed(line)) return 'skew';
  const edge = rotate(
    unit(subtract(pointOn(cyclic(line, -1), 1), pointOn(cyclic(line, 0), 0))),
    site.frame.angle,
  );
  const [along, across] = axis === 'X' ? [edge.x, edge.y] : [edge.y, edge.x];
  if (Math.abs(along) >= ALIGNED) return 'along';
  return Math.abs(across) >= ALIGNED ? 'across' : 'skew';
}

function resistanceOf(
  { properties, support }: Site,
  code: RotationCode,
  axis: Strip['axis'],
): number | undefined {
  const { [`mRd${axis}` as const]: given, [`rho${axis}` as const]: rho, fck, fyk } = properties;
  const d = axis === 'X' ? properties.dx : properties.dy;
  if (given !== undefined) {
    // The slab's m_Rd would silently take the place of the support's own ratio.
    const { [`mRd${axis}` as const]: ownMoment, [`rho${axis}` as const]: ownRatio } =
      support.properties ?? {};
    if (ownRatio !== undefined && ownMoment === undefined)
      throw new OutOfScope('rotation.scope.ratioUnderMoment', { axis });
    const most = Math.floor((fck * d * d) / 2000);
    if (given > most)
      throw new OutOfScope('rotation.scope.impossibleMoment', { field: `mRd${axis}`, given, most });
    return given;
  }
  if (rho === undefined) {
    if (code.level === 1) return undefined;
    throw new OutOfScope('rotation.scope.needsFlexure', { axis });
  }
  if ((rho * fyk) / GAMMA_S > LARGEST_MECHANICAL_RATIO * code.fcd) {
    throw new OutOfScope('rotation.scope.overReinforced', { axis });
  }
  return flexuralResistance(rho, d, fyk / GAMMA_S, code.fcd);
}

/** A line of contraflexure inside the control perimeter would give next to no rotation, and too high a resistance. */
function requireSlender({ site, control }: ControlZone, rs: Millimetres): void {
  const { shape } = site.support;
  const width = isWall(shape)
    ? shape.thickness
    : shape.type === 'circle'
      ? shape.diameter
      : Math.min(shape.cx, shape.cy);
  const least = (width + control.dv) / 2;
  if (rs < least)
    throw new OutOfScope('rotation.scope.shortSpan', { rs: Math.round(rs), least: Math.round(least) });
}

export function stripsOf(zone: ControlZone, code: RotationCode): Strip[] {
  const { site } = zone;
  const { properties } = site;
  if (code.level === 2 && isWall(site.support.shape)) throw new OutOfScope('rotation.scope.wallLevel');
  const strips = (['X', 'Y'] as const).map((axis): Strip => {
    const span = code.level === 3 ? undefined : requireGiven(`span${axis}`, properties[`span${axis}`]);
    const rs = span === undefined ? requireGiven(`rs${axis}`, properties[`rs${axis}`]) : 0.22 * span;
    const mRd = resistanceOf(site, code, axis);
    requireSlender(zone, rs);
    return {
      axis,
      span,
      rs,
      mRd,
      course: courseOf(zone, axis),
      yieldRotation: code.yieldRotation(span ?? 0, rs),
    };
  });
  const ratio = (cyclic(strips, 0).span ?? 1) / (cyclic(strips, 1).span ?? 1);
  if (ratio < 0.5 || ratio > 2) throw new OutOfScope('rotation.scope.spanRatio', { ratio });
  return strips;
}

function stripMoment(
  zone: ControlZone,
  code: RotationCode,
  demand: Demand,
  strip: Strip,
  ratio: number,
): number | undefined {
  if (code.level === 3) {
    const given = demand.load[`mSd${strip.axis}`];
    if (given === undefined) throw new OutOfScope('rotation.scope.needsMoments', { name: demand.load.name });
    return given;
  }
  if (isWall(zone.site.support.shape)) return undefined;
  return demand.V * momentShare(strip.course, code.id === 'sia262-2003' ? 0 : ratio);
}

/** The load–rotation curve of one load: its eccentricity stays, so m_sd grows in proportion to V. */
export function bendingOf(
  zone: ControlZone,
  code: RotationCode,
  plain: readonly Strip[],
  demand: Demand,
): Bending {
  const [x, y] = [cyclic(plain, 0), cyclic(plain, 1)];
  const width = Math.min(1.5 * Math.sqrt(x.rs * y.rs), x.span ?? Infinity, y.span ?? Infinity);
  const strips = plain.map((strip): LoadedStrip => {
    const e = Math.abs(strip.axis === 'X' ? demand.eccentricity.x : demand.eccentricity.y);
    const mSd = stripMoment(zone, code, demand, strip, e / width);
    const { axis, span, rs, mRd, course, yieldRotation } = strip;
    const flexuralLoad = mSd && mRd ? (demand.V * mRd) / mSd : Infinity;
    return { axis, span, rs, mRd, course, yieldRotation, e, mSd, flexuralLoad };
  });
  const flexuralLoad = Math.min(...strips.map((strip) => strip.flexuralLoad));
  // Both directions follow the same power law, so the one that is worse at one load is worse at all.
  const rotation = Math.max(...strips.map((strip) => stripRotation(code, strip, flexuralLoad)));
  const rotationAt =
    code.level === 1 ? () => rotation : (load: number) => rotationUnder(load, flexuralLoad, rotation);
  return { strips, width, flexuralLoad, rotationAt };
}

export function stripRotation(code: RotationCode, strip: LoadedStrip, load: Kilonewtons): number {
  return code.level === 1
    ? strip.yieldRotation
    : rotationUnder(load, strip.flexuralLoad, strip.yieldRotation);
}
