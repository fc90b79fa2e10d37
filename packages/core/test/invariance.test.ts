import fc from 'fast-check';
import { expect, test } from 'vitest';
import { box, check, circle, rectangle } from './helpers/designs';

const SETTINGS = { seed: 1992, numRuns: Number(process.env.PROPERTY_RUNS ?? 400) };
const between = (min, max) => fc.integer({ min, max });
/** Flush, near and far edges alike. */
const overhang = fc.oneof(fc.constant(0), between(1, 1500), between(1500, 9000), fc.constant(20_000));

const shape = fc.oneof(
  between(200, 1200).map(circle),
  fc
    .tuple(between(200, 1600), between(200, 1600), fc.oneof(fc.constant(0), between(-180, 180)))
    .map((sides) => rectangle(...sides)),
  fc.record({ type: fc.constant('wall-end'), thickness: between(150, 400), rotation: between(-180, 180) }),
);

function halfExtents({ type, diameter, cx, cy, thickness, rotation }) {
  if (type === 'circle') return [diameter / 2, diameter / 2];
  if (type === 'wall-end') return [1.2 * thickness, 1.2 * thickness];
  const [cos, sin] = [Math.cos, Math.sin].map((f) => Math.abs(f((rotation * Math.PI) / 180)));
  return [(cx * cos + cy * sin) / 2, (cx * sin + cy * cos) / 2];
}

/** A rectangle around the support, with the quadrant beyond `notch` cut out of it. */
function outlineOf({ shape, overhangs, notch }) {
  const [x, y] = halfExtents(shape);
  const [left, bottom, right, top] = [
    -x - overhangs[0],
    -y - overhangs[1],
    x + overhangs[2],
    y + overhangs[3],
  ];
  if (!notch || x + notch[0] >= right || notch[1] >= top || notch[1] <= bottom)
    return box(left, bottom, right, top);
  return [
    [left, bottom],
    [right, bottom],
    [right, notch[1]],
    [x + notch[0], notch[1]],
    [x + notch[0], top],
    [left, top],
  ];
}

const opening = fc
  .tuple(between(0, 359), between(1300, 2400), between(100, 700), between(100, 700))
  .map(([angle, radius, width, depth]) => {
    const [x, y] = [Math.cos, Math.sin].map((f) => radius * f((angle * Math.PI) / 180));
    return box(x - width / 2, y - depth / 2, x + width / 2, y + depth / 2);
  });

const scene = fc.record({
  code: fc.constantFrom('en1992-2004', 'din-en1992'),
  shape,
  overhangs: fc.tuple(overhang, overhang, overhang, overhang),
  notch: fc.option(fc.tuple(between(0, 1000), between(-800, 1200))),
  openings: fc.array(opening, { maxLength: 2 }),
});

function designOf(scene, move = (corner) => corner, turn = (rotation) => rotation) {
  const { code, shape, openings, kind } = scene;
  return {
    code,
    kind,
    beta: 1.2,
    properties: { soilPressure: 100 },
    at: move([0, 0]),
    shape: shape.type === 'circle' ? shape : { ...shape, rotation: turn(shape.rotation) },
    outline: outlineOf(scene).map(move),
    openings: openings.map((corners) => corners.map(move)),
  };
}

const perimeterOf = (scene) => check(designOf(scene)).values.u1;

test('moving, rotating or mirroring a design changes no perimeter and no resistance', () => {
  let compared = 0;
  const kind = fc.constantFrom('slab', 'slab', 'slab', 'foundation');
  const far = between(-2e9, 2e9);
  fc.assert(
    fc.property(
      scene,
      kind,
      fc.tuple(far, far),
      between(-180, 180),
      fc.boolean(),
      (plan, kind, [dx, dy], degrees, mirror) => {
        const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
        const sign = mirror ? -1 : 1;
        const move = ([x, y]) => [dx + x * cos - sign * y * sin, dy + x * sin + sign * y * cos];
        const before = check(designOf({ ...plan, kind }));
        const after = check(designOf({ ...plan, kind }, move, (rotation) => degrees + sign * rotation));
        expect(after.status).toBe(before.status);
        if (before.status === 'out-of-scope') return;
        compared++;
        for (const name of ['u0', 'u1', 'vRdc', 'vEd'])
          expect(after.values[name] / before.values[name], name).toBeCloseTo(1, 3);
      },
    ),
    SETTINGS,
  );
  expect(compared).toBeGreaterThan(SETTINGS.numRuns / 2);
});

test('an opening never lengthens a perimeter', () => {
  fc.assert(
    fc.property(scene, opening, (plan, extra) => {
      const [before, after] = [
        perimeterOf(plan),
        perimeterOf({ ...plan, openings: [...plan.openings, extra] }),
      ];
      fc.pre(after !== undefined);
      expect(after).toBeLessThanOrEqual(before + 1e-3);
    }),
    SETTINGS,
  );
});

test('a nearer edge never lengthens a perimeter', () => {
  fc.assert(
    fc.property(scene, between(0, 3), between(0, 99), (plan, side, percent) => {
      const overhangs = plan.overhangs.with(side, (plan.overhangs[side] * percent) / 100);
      // A slab goes on in at least one direction. In one that ends everywhere, no line has a load beyond it.
      fc.pre(Math.max(overhangs[0], overhangs[1]) >= 9000);
      // A leg beside a wall counts only in part, so across a neck the one at right angles need not count least.
      fc.pre(plan.shape.type !== 'wall-end' || !plan.notch);
      fc.pre(outlineOf({ ...plan, overhangs }).length === outlineOf(plan).length);
      const [before, after] = [perimeterOf(plan), perimeterOf({ ...plan, overhangs })];
      fc.pre(after !== undefined);
      expect(after).toBeLessThanOrEqual(before + 1e-3);
    }),
    SETTINGS,
  );
});
