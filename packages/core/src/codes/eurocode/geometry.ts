import {
  direction,
  dot,
  type Fan,
  fanOf,
  loopAround,
  nearestFraction,
  ORIGIN,
  outsideMasks,
  pathLength,
  type Point,
  pointOn,
  turnLeft,
} from '@punchline/geometry';
import type { Millimetres } from '../../design/fields';
import type { ColumnPosition } from '../../design/schema';
import { type LoadedArea, loadedArea } from '../../site/loaded-area';
import { type OpeningRule, Perimeters } from '../../site/perimeters';
import type { NearOpening, Site } from '../../site/site';
import { isPad } from '../../site/soil';
import type { Annex } from './annexes';
import { effectiveSides, headRadius } from './formulas';

function extentAlong({ polygon }: NearOpening, axis: Point): Millimetres {
  const places = polygon.map((corner) => dot(corner, axis));
  return Math.max(...places) - Math.min(...places);
}

/** An opening deeper (l1) than wide (l2) acts with the width √(l1·l2). EN 1992-1-1:2004, Figure 6.14. */
function shadowOf(opening: NearOpening, centre: Point): Fan {
  const fan = fanOf(opening.polygon, centre);
  const middle = fan.start + fan.sweep / 2;
  const slenderness =
    extentAlong(opening, direction(middle)) / extentAlong(opening, turnLeft(direction(middle)));
  if (slenderness <= 1 || fan.sweep >= Math.PI) return fan;
  const half = Math.atan(Math.tan(fan.sweep / 2) * Math.sqrt(slenderness));
  return { start: middle - half, sweep: 2 * half };
}

/** Within 6d of the face (6.4.2 (3)), and wherever a line further out runs into the opening. */
function openingRule(d: Millimetres): OpeningRule {
  return { reach: (distance) => Math.max(6 * d, distance), shadow: shadowOf };
}

function loadedAreaOf({ support: { shape }, d }: Site, annex: Annex): LoadedArea {
  if (shape.type === 'wall-corner') return loadedArea(shape, 1.5 * d);
  if (shape.type === 'wall-end') {
    const { a1, b1 } = effectiveSides(Infinity, shape.thickness, d);
    return loadedArea(shape, a1 / 2, b1);
  }
  if (shape.type === 'circle' || !annex.german) return loadedArea(shape);
  const { a1, b1 } = effectiveSides(Math.max(shape.cx, shape.cy), Math.min(shape.cx, shape.cy), d);
  return shape.cx >= shape.cy ? loadedArea(shape, a1, b1) : loadedArea(shape, b1, a1);
}

/** A squat rectangular head counts as the circle r_cont. EN 1992-1-1:2004, Eq. 6.34 and 6.35. */
function headAllowance({ support: { shape, head } }: Site, annex: Annex): Millimetres | undefined {
  if (annex.german || !head || shape.type !== 'rectangle' || head.projection >= 2 * head.depth)
    return undefined;
  return 2 * (shape.cx + shape.cy) - 2 * Math.PI * headRadius(shape.cx, shape.cy);
}

export function perimetersOf(site: Site, annex: Annex): Perimeters {
  const perimeters = new Perimeters(
    site,
    Object.assign({}, loadedAreaOf(site, annex), { allowance: headAllowance(site, annex) }),
    openingRule(site.d),
  );
  return isPad(perimeters) ? new Perimeters(site, perimeters.area, openingRule(site.d), true) : perimeters;
}

/** The column's sides across (c1) and along (c2) the nearest edge. A round one counts as a square of its girth. */
function sidesToEdge({ site, around }: Perimeters): { c1: Millimetres; c2: Millimetres } | undefined {
  const { shape } = site.support;
  if (shape.type === 'circle')
    return { c1: (Math.PI * shape.diameter) / 4, c2: (Math.PI * shape.diameter) / 4 };
  if (shape.type !== 'rectangle') return undefined;
  const [nearest] = around.edges;
  if (!nearest) return undefined;
  const { x, y } = pointOn(nearest.edge, nearestFraction(nearest.edge, ORIGIN));
  return Math.abs(x) > Math.abs(y) ? { c1: shape.cx, c2: shape.cy } : { c1: shape.cy, c2: shape.cx };
}

/** u0. Under the recommended values an edge or a corner shortens it. EN 1992-1-1:2004, 6.4.5 (3). */
export function loadedPerimeter(perimeters: Perimeters, position: ColumnPosition, annex: Annex): Millimetres {
  const sides = annex.german || position === 'interior' ? undefined : sidesToEdge(perimeters);
  if (!sides) return perimeters.faceLength();
  const { c1, c2 } = sides;
  const { d } = perimeters.site;
  return position === 'edge' ? c2 + Math.min(3 * d, 2 * c1) : Math.min(3 * d, c1 + c2);
}

/** The share of the support's face that no opening shadows. */
export function unshadowedShare(perimeters: Perimeters): number {
  const shadows = perimeters.shadowMasks(0);
  if (shadows.length === 0) return 1;
  const face = outsideMasks(loopAround(perimeters.area.body, 0), perimeters.area.beyond);
  return pathLength(outsideMasks(face, shadows)) / pathLength(face);
}

/** a_λ: to the foundation's nearest edge or to the line of contraflexure, as far as either is known. */
export function shearSpans({ site, around }: Perimeters): {
  toEdge: Millimetres;
  toContraflexure: Millimetres;
} {
  const { spanX = Infinity, spanY = Infinity } = site.properties;
  return { toEdge: around.leastGap, toContraflexure: 0.22 * Math.min(spanX, spanY) };
}
