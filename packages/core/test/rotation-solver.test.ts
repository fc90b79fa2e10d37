import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultDuraParts, defaultReinforcement, systemsFor } from '@punchline/core';
import { firstCrossing } from '../src/codes/load-rotation/solver';
import { box, circle, load, rectangle, slabWith, violated } from './helpers/designs';
import { CAGES, checkSwiss, CORNER, depth, dura, EDGE, HEAD, S_ELEMENTS } from './helpers/rotation';
import { expectExplained } from './helpers/tex';

test('finds the first of three crossings, however narrow', () => {
  const curve = { flexuralLoad: Infinity, rotationAt: (V) => V };
  // Meets V at 100, rises above it again just after 100.01, and meets it last at 600.
  const criterion = (_, rotation) => 100 + Math.min(500, Math.max(0, 1000 * (rotation - 100.01)));
  expect(firstCrossing(curve, criterion)).toBeCloseTo(100, 5);
});

test('the chart shows the curve meeting the governing criterion at V_Rd', () => {
  const changes = { loads: load(1100), reinforcement: dura({ cages: CAGES }) };
  const { chart } = checkSwiss(changes);
  expect(chart.criteria.map(({ rule, applies }) => [rule, applies])).toEqual([
    ['concrete', false],
    ['inside', true],
    ['strut', true],
    ['outside', true],
  ]);
  expect(chart.design).toEqual({ load: 1100, rotation: expect.closeTo(0.007765, 6) });
  expect(chart.governing).toMatchObject({ rule: 'strut', load: expect.closeTo(1361, 0) });
  const onGoverning = ({ rotation }) => rotation === chart.governing.rotation;
  expect(chart.curve.find(onGoverning).load).toBe(chart.governing.load);
  expect(chart.criteria[2].points.find(onGoverning).load).toBeCloseTo(chart.governing.load, 3);
  expect(chart.curve.at(-1).load).toBeCloseTo(8 * 260);
  expect(checkSwiss(changes, {}).chart).toBeUndefined();
});

test('DURA draws its zones and its section', () => {
  const withHead = checkSwiss({ reinforcement: dura({ cages: CAGES, head: HEAD }) });
  expect(withHead.lines.map(({ kind, part, symbol }) => part ?? symbol ?? kind)).toEqual([
    'cages',
    'head',
    'u',
    'u_2',
    'u_1',
  ]);
  expect(withHead.profile).toMatchObject({
    kind: 'cage',
    from: 25,
    to: 275,
    distances: [100, 200, 300, 400, 500, 600, 700],
  });
  expect(withHead.parts).toEqual([{ kind: 'head', from: 40, to: 220, outer: 300 }]);
  expect(checkSwiss({ reinforcement: dura({ sElements: S_ELEMENTS }) }).parts).toEqual([
    { kind: 's-element', diameter: 16, from: 25, to: 275, inner: expect.closeTo(50), outer: 300 },
  ]);
});

const CODES = ['sia262-2013', 'mc2010', 'sia262-2003'];

function starters(code, shape, properties, kind) {
  const slab = slabWith({ code, kind, shape, properties });
  const [support] = slab.supports;
  const { cages, sElements, head } = defaultDuraParts(slab, support);
  const parts =
    code === 'sia262-2013'
      ? [
          { cages, sElements },
          { cages, head },
        ].map(dura)
      : [];
  return [...systemsFor(code).map((system) => defaultReinforcement(system, slab, support)), ...parts];
}

test.each(CODES)('the default layouts of %s keep every rule', (code) => {
  for (const d of [160, 180, 260, 450, 800]) {
    for (const shape of [rectangle(300, 300), rectangle(600, 250), circle(400)]) {
      for (const kind of ['slab', 'foundation']) {
        for (const reinforcement of starters(code, shape, depth(d), kind)) {
          const result = checkSwiss(
            { code, kind, shape, properties: depth(d), loads: load(100), reinforcement },
            {},
          );
          expect(violated(result), JSON.stringify({ d, shape, kind, reinforcement })).toEqual([]);
        }
      }
    }
  }
});

test('any design is explained, and passes only below every criterion all the way up its curve', () => {
  const designs = fc.record({
    code: fc.constantFrom(...CODES),
    shape: fc.constantFrom(rectangle(300, 300), circle(300), rectangle(200, 200, 30), {
      type: 'wall-end',
      thickness: 250,
      rotation: 180,
    }),
    outline: fc.constantFrom(undefined, EDGE, CORNER, box(-500, -900, 9000, 9000), [
      [-3000, 2600],
      [2600, -3000],
      [9000, 9000],
    ]),
    openings: fc.constantFrom(undefined, [box(500, 300, 900, 700)]),
    level: fc.constantFrom(1, 2, 3),
    V: fc.integer({ min: 100, max: 1500 }),
    Mx: fc.constantFrom(0, 0, 60),
    pick: fc.nat(),
  });
  const property = fc.property(designs, ({ level, V, Mx, pick, ...changes }) => {
    const options = [undefined, ...starters(changes.code, changes.shape, depth(260))];
    const result = checkSwiss({
      ...changes,
      properties: { level, rsX: 1500, rsY: 1700 },
      loads: load(V, { Mx, mSdX: V / 7, mSdY: V / 8 }),
      reinforcement: options[pick % options.length],
    });
    fc.pre(result.status !== 'out-of-scope');
    expectExplained(result);
    const { criteria, governing } = result.chart;
    expect(result.utilisation).toBeCloseTo(V / governing.load, 6);
    if (level === 1 || changes.shape.type === 'wall-end') return;
    const curveAt = (rotation) => governing.load * (rotation / governing.rotation) ** (2 / 3);
    const before = criteria
      .flatMap(({ applies, points }) => (applies ? points : []))
      .filter(({ rotation }) => rotation <= governing.rotation);
    expect(before.filter(({ rotation, load: resistance }) => resistance < curveAt(rotation) - 1e-3)).toEqual(
      [],
    );
  });
  fc.assert(property, { seed: 262, numRuns: 80 });
});
