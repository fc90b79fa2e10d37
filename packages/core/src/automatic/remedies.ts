import { checkSupport } from '../check/check-support';
import { codeOf } from '../codes/registry';
import type { Millimetres } from '../design/fields';
import { type Properties, resolveProperties } from '../design/properties';
import type { Shape, Slab, Support } from '../design/schema';
import { type Message, message } from '../messages/message';
import { frameOf } from '../site/shapes';

/** One change that is enough on its own. `support` has it made, and a design for it was found. */
export interface Remedy {
  readonly kind: 'depth' | 'size' | 'flexure';
  readonly support: Support;
}

const DEPTH_STEP: Millimetres = 10;
const SIZE_STEP: Millimetres = 50;
/** The flexural steel grows in steps of 5 %, up to the ratio that EN 1992 counts. */
const STEEL_STEP = 0.05;
const LARGEST_RATIO = 0.02;

/** The least of the steps 1 to `last` that works: doubling, then halving. */
function leastStep(last: number, works: (step: number) => boolean): number | undefined {
  let [failed, step] = [0, 1];
  for (; !works(step); step = Math.min(last, 2 * step)) {
    if (step >= last) return undefined;
    failed = step;
  }
  while (step - failed > 1) {
    const middle = Math.floor((failed + step) / 2);
    if (works(middle)) step = middle;
    else failed = middle;
  }
  return step;
}

const overriding = (support: Support, changes: Properties): Support => ({
  ...support,
  properties: {
    ...support.properties,
    ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
  },
});

/** With the same bars: their ratio falls, and a given m_Rd stays. */
function deeper(slab: Slab, support: Support, more: Millimetres): Support {
  const { h, dx, dy, dv, rhoX, rhoY, mRdX, mRdY, sigmaCp } = resolveProperties(
    slab.properties,
    support.properties,
  );
  const thinned = (rho: number | undefined, d: Millimetres): number | undefined =>
    rho && Math.floor((1e5 * rho * d) / (d + more)) / 1e5;
  const spread = sigmaCp > 0 ? Math.floor((100 * sigmaCp * h) / (h + more)) / 100 : undefined;
  return overriding(support, {
    h: h + more,
    dx: dx + more,
    dy: dy + more,
    dv: dv && dv + more,
    rhoX: thinned(rhoX, dx),
    rhoY: thinned(rhoY, dy),
    mRdX,
    mRdY,
    sigmaCp: spread,
  });
}

function stronger(slab: Slab, support: Support, factor: number): Support {
  const { rhoX, rhoY, mRdX, mRdY } = resolveProperties(slab.properties, support.properties);
  const ratio = (rho?: number): number | undefined =>
    rho && Math.max(rho, Math.min(LARGEST_RATIO, Math.ceil(1e4 * rho * factor - 1e-6) / 1e4));
  const moment = (mRd?: number): number | undefined => mRd && Math.ceil(mRd * factor);
  return overriding(support, {
    rhoX: ratio(rhoX),
    rhoY: ratio(rhoY),
    mRdX: moment(mRdX),
    mRdY: moment(mRdY),
  });
}

function widened(shape: Shape, more: Millimetres): Shape {
  if (shape.type === 'rectangle') return { ...shape, cx: shape.cx + more, cy: shape.cy + more };
  return shape.type === 'circle'
    ? { ...shape, diameter: shape.diameter + more }
    : { ...shape, thickness: shape.thickness + more };
}

/** About its centre, or away from an edge that it would overhang. */
function larger(slab: Slab, support: Support, more: Millimetres): Support {
  const grown = { ...support, shape: widened(support.shape, more) };
  const shifts = [
    [0, 0],
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
    [1, 1],
    [1, -1],
    [-1, 1],
    [-1, -1],
  ] as const;
  const places = shifts.map(([x, y]): Support => {
    const at = frameOf(support).toGlobal({ x: (x * more) / 2, y: (y * more) / 2 });
    return { ...grown, at: [at.x, at.y] };
  });
  return places.find((place) => checkSupport(slab, place).status !== 'out-of-scope') ?? grown;
}

export function findRemedies(slab: Slab, support: Support, works: (changed: Support) => boolean): Remedy[] {
  const { h } = resolveProperties(slab.properties, support.properties);
  const changes: [Remedy['kind'], number, (step: number) => Support][] = [
    ['depth', Math.ceil((2 * h) / DEPTH_STEP), (step) => deeper(slab, support, step * DEPTH_STEP)],
    ['size', 32, (step) => larger(slab, support, step * SIZE_STEP)],
    ['flexure', 40, (step) => stronger(slab, support, 1 + step * STEEL_STEP)],
  ];
  return changes.flatMap(([kind, last, change]) => {
    const step = leastStep(last, (candidate) => works(change(candidate)));
    return step === undefined ? [] : [{ kind, support: change(step) }];
  });
}

export function describeRemedy(slab: Slab, { kind, support }: Remedy): Message {
  const {
    h,
    dx,
    dy,
    rhoX = 0,
    rhoY = 0,
    mRdX,
    mRdY,
  } = resolveProperties(slab.properties, support.properties);
  const { shape } = support;
  if (kind === 'depth') return message('automatic.remedy.depth', { h, d: (dx + dy) / 2 });
  if (kind === 'flexure') {
    if (mRdX && mRdY && codeOf(slab.code).inputs.mRdX)
      return message('automatic.remedy.moment', { mRdX, mRdY });
    return message('automatic.remedy.ratio', { rhoX: 100 * rhoX, rhoY: 100 * rhoY });
  }
  if (shape.type === 'rectangle')
    return message('automatic.remedy.rectangle', { cx: shape.cx, cy: shape.cy });
  if (shape.type === 'circle') return message('automatic.remedy.circle', { diameter: shape.diameter });
  return message('automatic.remedy.wall', { thickness: shape.thickness });
}
