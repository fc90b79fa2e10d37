import { expect, test } from 'vitest';
import { checkSupport } from '@punchline/core';
import { box, check, load, noticed, slabWith, violated } from './helpers/designs';
import { CAGES, checkSwiss, dura } from './helpers/rotation';
import { expectExplained } from './helpers/tex';

test('studs on the run to a set-back edge do not count as the first row', () => {
  const reinforcement = { system: 'studs', diameter: 10, rails: 20, first: 100, spacings: [125, 125, 130] };
  const withEdge = (gap) =>
    check({
      code: 'din-en1992',
      loads: load(590),
      outline: box(-9000, -9000, 200 + gap, 9000),
      reinforcement,
    });
  const result = withEdge(800);
  // The rails are (3 · 400 + 480π + 2 · 800)/20 = 215 mm apart, so four stand on each run of 800 mm.
  const firstRow = result.elements.filter(({ row }) => row === 0);
  expect(firstRow.filter(({ x }) => x > 200).map(({ counts }) => counts)).toEqual(Array(8).fill(false));
  expect(result.checks.find(({ rule }) => rule === 'rowSteel').resistance.value).toBeCloseTo(
    12 * 25 * Math.PI,
    6,
  );
  expect(violated(result)).toContain('rowSteel');
  expect(noticed(result)).toContain('notice.strayStuds');
  expect(withEdge(100).elements.every(({ counts }) => counts)).toBe(true);
});

test('an outer section that runs to two edges takes the approximate k_e of a corner', () => {
  const changes = { outline: box(-950, -950, 9000, 9000), reinforcement: dura({ cages: CAGES }) };
  const [approximate, given] = [checkSwiss(changes), checkSwiss({ ...changes, ke: 0.9 })];
  expect(approximate.values.ke).toBe(0.9);
  expect(approximate.values.VRdOut / given.values.VRdOut).toBeCloseTo(0.65 / 0.9, 9);
  expectExplained(approximate);
});

test('the slab’s m_Rd does not silently replace a support’s own ρ', () => {
  const statusWith = (properties) => {
    const [support] = slab.supports;
    return checkSupport(slab, { ...support, properties }).violations.map(({ rule }) => rule);
  };
  const slab = slabWith({
    code: 'sia262-2013',
    loads: load(300),
    properties: { spanX: 6000, spanY: 6000, mRdX: 200, mRdY: 200 },
  });
  expect(statusWith({ rhoX: 0.005 })).toEqual(['rotation.scope.ratioUnderMoment']);
  expect(statusWith({ rhoX: 0.005, mRdX: 150 })).toEqual([]);
});

test('a soil pressure 5 % above equilibrium is pointed out', () => {
  // 900 kN on 9 m², and 1.35 · 25 · 0.24 of weight: 108.1 kN/m², times 1.05 is 113.5.
  const noticesAt = (soilPressure) =>
    noticed(
      check({
        kind: 'foundation',
        outline: box(-1500, -1500, 1500, 1500),
        loads: load(900),
        properties: { soilPressure },
      }),
    );
  expect(noticesAt(113)).not.toContain('notice.soilExceedsLoad');
  expect(noticesAt(114)).toContain('notice.soilExceedsLoad');
});

test('a slab without an outline says that no edge counts, under every kind of code', () => {
  const outline = box(-9000, -9000, 9000, 9000);
  for (const checkBy of [check, checkSwiss]) {
    expect(noticed(checkBy({}))).toContain('notice.noOutline');
    expect(noticed(checkBy({ outline }))).not.toContain('notice.noOutline');
  }
});
