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
  const changes = {
    outline: box(-450, -450, 9000, 9000),
    loads: load(200),
    reinforcement: dura({ cages: CAGES }),
  };
  const [approximate, given] = [checkSwiss(changes), checkSwiss({ ...changes, ke: 0.9 })];
  expect(approximate.values.VRdOut / given.values.VRdOut).toBeCloseTo(0.65 / 0.9, 9);
  expectExplained(approximate);
});

test('the slab’s m_Rd does not hold for a support with its own ρ, depth or steel', () => {
  const resultWith = (properties) => checkSupport(slab, { ...slab.supports[0], properties });
  const slab = slabWith({
    code: 'sia262-2013',
    loads: load(300),
    properties: { spanX: 6000, spanY: 6000, mRdX: 200, mRdY: 200 },
  });
  // 8 · 0.005 · 434.8 · 200² · (1 − 2.174/40)
  expect(resultWith({ rhoX: 0.005 }).values.Vflex).toBeCloseTo(657.84, 1);
  expect(resultWith({ rhoX: 0.005, mRdX: 150 }).values.Vflex).toBeCloseTo(1200);
  for (const own of [{ dx: 180 }, { fyk: 450 }])
    expect(violated(resultWith(own))).toEqual(['rotation.scope.ownSection']);
  expect(resultWith({ h: 300, dx: 200 }).values.Vflex).toBeCloseTo(1600);
});

test('a lone footing’s soil pressure counts up to equilibrium', () => {
  // 900 kN on 9 m², and 1.35 · 25 · 0.24 of weight: 108.1 kN/m².
  const under = (soilPressure) =>
    check(
      {
        kind: 'foundation',
        outline: box(-1500, -1500, 1500, 1500),
        loads: load(900),
        properties: { soilPressure },
      },
      { trace: true },
    );
  expect(noticed(under(108))).not.toContain('notice.soilLimited');
  expect(noticed(under(109))).toContain('notice.soilLimited');
  expect(under(500).utilisation).toBeCloseTo(under(108.1).utilisation, 9);
  expectExplained(under(500));
});

test('a slab without an outline says that no edge counts, under every kind of code', () => {
  const outline = box(-9000, -9000, 9000, 9000);
  for (const checkBy of [check, checkSwiss]) {
    expect(noticed(checkBy({}))).toContain('notice.noOutline');
    expect(noticed(checkBy({ outline }))).not.toContain('notice.noOutline');
  }
});
