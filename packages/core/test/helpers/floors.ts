import fc from 'fast-check';
import { checkSlab } from '@punchline/core';
import { box, circle, rectangle, slabWith } from './designs';

/** `PROPERTY_RUNS=50` runs every property fifty times as long, and `PROPERTY_SEED` on other scenes. */
export function sample(arbitrary, runs, seed) {
  const numRuns = runs * Number(process.env.PROPERTY_RUNS ?? 1);
  return fc.sample(arbitrary, { seed: seed + Number(process.env.PROPERTY_SEED ?? 0), numRuns });
}

export const between = (min, max, step = 1) =>
  fc.noBias(fc.integer({ min: min / step, max: max / step })).map((value) => value * step);
export const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));
export const sometimes = (arbitrary, freq) =>
  fc.tuple(between(1, freq), arbitrary).map(([pick, value]) => (pick === 1 ? value : undefined));

export const CODES = ['en1992-2004', 'din-en1992', 'sia262-2013', 'mc2010', 'sia262-2003'];
export const isEurocode = (code) => code.includes('en1992');
export const FAR = 20_000;

const shape = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(between(200, 600, 10), between(200, 600, 10)).map(([x, y]) => rectangle(x, y)),
  },
  {
    weight: 1,
    arbitrary: fc.tuple(between(900, 1800, 10), between(200, 300, 10)).map(([x, y]) => rectangle(x, y)),
  },
  {
    weight: 1,
    arbitrary: fc.tuple(between(250, 600, 10), between(-80, 80)).map(([x, by]) => rectangle(x, 350, by)),
  },
  { weight: 2, arbitrary: between(250, 700, 10).map(circle) },
  { weight: 1, arbitrary: oneOf('wall-end', 'wall-corner').map((type) => ({ type, thickness: 250 })) },
);

/** From the support's face to an edge: far, flush, near or overhung. */
const gap = fc.oneof(
  { weight: 4, arbitrary: fc.constant(FAR) },
  { weight: 1, arbitrary: fc.constant(0) },
  { weight: 4, arbitrary: between(0, 1800) },
  { weight: 1, arbitrary: between(-70, 0) },
);

/** A void below the support: its distance from the face, its middle along x, and its width. */
export const shafts = fc.record({ gap: between(0, 1600), x: between(-900, 100), width: between(200, 2600) });

/** An opening to the left of the support or above it. */
export const ducts = fc.record({
  side: oneOf('left', 'top'),
  gap: between(30, 1500),
  along: between(-700, 700),
  width: between(100, 1500),
  depth: between(100, 900),
});

/** One support in its surroundings, as numbers that a test can change one at a time. */
export const floors = fc.record({
  code: oneOf(...CODES),
  kind: oneOf('slab', 'slab', 'slab', 'slab', 'raft', 'pad'),
  d: between(180, 420, 5),
  shape,
  right: gap,
  top: gap,
  pad: fc.tuple(between(500, 1500, 10), between(500, 2500, 10)),
  shaft: sometimes(shafts, 4),
  duct: sometimes(ducts, 3),
  head: sometimes(fc.record({ projection: between(100, 600, 10), depth: between(80, 250, 10) }), 8),
  eccentricity: sometimes(fc.tuple(between(-300, 300), between(-300, 300)), 2),
});

export const isWall = ({ shape }) => 'thickness' in shape;

export function halfExtents({ type, diameter, cx, cy, thickness, rotation }) {
  if (type === 'circle') return [diameter / 2, diameter / 2];
  if (thickness) return [0, type === 'wall-end' ? thickness / 2 : 0];
  const [cos, sin] = [Math.cos, Math.sin].map((f) => Math.abs(f((rotation * Math.PI) / 180)));
  return [(cx * cos + cy * sin) / 2, (cx * sin + cy * cos) / 2];
}

/** The shaft as a rectangle that reaches the slab's lower edge, unless it would meet the right edge or a wall. */
function shaftOf(floor, bottom, right) {
  const { shaft, shape, kind } = floor;
  if (!shaft || kind === 'pad' || isWall(floor)) return undefined;
  const [left, end] = [shaft.x - shaft.width / 2, shaft.x + shaft.width / 2];
  return end < right - 300 ? box(left, bottom, end, -halfExtents(shape)[1] - shaft.gap) : undefined;
}

function ductOf({ duct, shape, kind }) {
  if (!duct || kind === 'pad' || (isWall({ shape }) && duct.side === 'left')) return undefined;
  const [x, y] = halfExtents(shape);
  const { gap, along, width, depth } = duct;
  return duct.side === 'left'
    ? box(-x - gap - depth, along - width / 2, -x - gap, along + width / 2)
    : box(along - width / 2, y + gap, along + width / 2, y + gap + depth);
}

/** The slab of a floor. `shaftAs` draws the shaft as a `notch` in the outline or as an `opening`. */
export function slabOf(floor) {
  const {
    code,
    kind,
    d,
    shape,
    pad,
    head,
    eccentricity,
    V = 400,
    shaftAs = 'notch',
    properties,
    others = [],
  } = floor;
  const [x, y] = halfExtents(shape);
  const [right, top] = [floor.right, floor.top].map((gap) => (isWall(floor) ? Math.max(gap, 0) : gap));
  const plain =
    kind === 'pad'
      ? box(-x - pad[0], -y - pad[1], x + pad[0], y + pad[1])
      : box(-FAR, -5000, x + right, y + top);
  const shaft = shaftOf(floor, -5000, x + right);
  const duct = ductOf(floor);
  const isOnSlab = duct && duct[2][1] < y + top - 50 && duct[2][0] < x + right - 50;
  const isNotch = shaft && shaftAs === 'notch';
  const far = {
    id: 'Far',
    at: [-15_000, -3000],
    shape: rectangle(400, 400),
    loads: [{ name: 'ULS', V: 100 }],
  };
  const [ex, ey] = eccentricity ?? [0, 0];
  return slabWith({
    code,
    kind: kind === 'slab' ? 'slab' : 'foundation',
    outline: isNotch ? [plain[0], shaft[0], shaft[3], shaft[2], shaft[1], ...plain.slice(1)] : plain,
    openings: [...(shaft && !isNotch ? [shaft] : []), ...(isOnSlab ? [duct] : []), ...(floor.openings ?? [])],
    properties: {
      h: d + 40,
      dx: d,
      dy: d,
      spanX: 6500,
      spanY: 6500,
      cover: 20,
      soilPressure: kind === 'slab' ? undefined : (floor.soilPressure ?? 60),
      ...properties,
    },
    shape,
    head: isEurocode(code) && !isWall(floor) ? head : undefined,
    loads: [{ name: 'ULS', V, Mx: (V * ey) / 1000, My: (-V * ex) / 1000 }, ...(floor.loads ?? [])],
    beta: floor.beta ?? (isWall(floor) && code === 'en1992-2004' ? 1.35 : undefined),
    ke: floor.ke,
    position: floor.position,
    reinforcement: floor.reinforcement,
    others: [...others, ...(kind === 'raft' ? [far] : [])],
  });
}

export const resultOf = (floor, options) => checkSlab(slabOf(floor), options)[0];

/** The floor under the load at which its bare concrete is used `utilisation` times over, or nearly. */
export function loadedTo(utilisation, floor) {
  const bare = resultOf({ ...floor, V: 400, reinforcement: undefined }).utilisation;
  return bare ? { ...floor, V: Math.round((400 * utilisation) / bare) } : undefined;
}
