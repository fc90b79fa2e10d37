import { inEnglish, suggestJointModel } from '@punchline/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { validateAtCisa } from '../../../validation/at-cisa';
import { violated } from './helpers/designs';
import { check, jointWith, loaded, SLAB_LINKS, slabWith } from './helpers/joints';

// Expected values that no table prints are from validation/separate/joints.py.

const noticesOf = (result) => result.notices.map(({ key }) => key.replace('joint.notice.', ''));

describe('the published tables', () => {
  const { table1, table3 } = validateAtCisa();

  test('every cell of Table 3 follows from its formula', () => {
    expect(table3.cells).toHaveLength(12);
    for (const { published, computed } of table3.cells)
      expect(Math.abs(published - computed)).toBeLessThan(1.1);
  });

  test('no cell of Table 1 exceeds Equations A to C, which give it where the bars yield', () => {
    expect(table1.cells).toHaveLength(140);
    expect(table1.cells.filter(({ published, computed }) => published > computed)).toEqual([]);
    const yielding = table1.cells.find(({ row, fck }) => row === '150-10-15Z, partial' && fck === 30)!;
    expect(yielding.computed / 477.9).toBeCloseTo(1, 3);
  });
});

describe('along the joint', () => {
  test.each([
    ['S120-10-15', 'partial', 25, 4800, 183.7],
    ['S120-10-15', 'total', 30, 4800, 292.8],
    ['150-12-15X', 'total', 25, 4800, 521.8],
    ['190-12-15X', 'total', 25, 4800, 319.0],
    ['190-12-15Z', 'partial', 30, 4800, 609.5],
    ['190-12-15Z', 'total', 25, 4800, 539.7],
    ['190-12-15Y', 'partial', 29.9, 4800, 435.3],
    ['190-12-15Y', 'partial', 50, 4800, 491.6],
    ['240-14-15Z4', 'total', 25, 900, 890.7],
    ['240-14-15Z4', 'total', 25, 600, 733.8],
    ['190-12-15Y', 'partial', 25, 600, 435.3],
    ['190-12-15Y', 'partial', 25, 1000, 435.3 * 0.9],
  ])('%s, %s, f_ck %d, %d mm', (model, anchorage, fck, length, expected) => {
    expect(check({ model, anchorage, to: [length, 0] }, { fck }).values.vRdParallel).toBeCloseTo(expected, 6);
  });

  test('the weaker of the two concretes counts', () => {
    expect(check({ supportFck: 25 }, { fck: 30 }).values.vRdParallel).toBeCloseTo(566.7);
    expect(check({ supportFck: 30 }, { fck: 25 }).values.vRdParallel).toBeCloseTo(566.7);
  });

  test.each([
    [{ surface: 'rough' }, 0, 443.427],
    [{ surface: 'smooth' }, 0, 340],
    [{}, 100, 476.7],
    [{ surface: 'rough' }, 100, 277.668],
    [{ surface: 'rough' }, -50, 478.427],
    [{}, -50, 566.7],
    [{ surface: 'rough', angle: 80 }, 0, 510.016],
    [{ angle: 45 }, 0, 566.7],
    [{ to: [1000, 0] }, 100, 420.03],
  ])('Equations A to C for %o with a normal force of %d', (changes, normal, expected) => {
    expect(check({ ...changes, ...loaded(100, 0, { normal }) }).values.vRdParallel).toBeCloseTo(expected, 2);
  });

  test('the bars must hold the tension, however small the shear', () => {
    expect(violated(check(loaded(1, 0, { normal: 413 })))).toEqual([]);
    expect(violated(check(loaded(1, 0, { normal: 414 })))).toEqual(['joint-tension']);
    expect(violated(check(loaded(1, 0, { normal: 5000 })))).toEqual(['joint-parallel', 'joint-tension']);
  });
});

describe('across the joint', () => {
  test.each([
    ['120-10-15', false, 20, 4800, 94],
    ['240-12-15Z', false, 30, 4800, 216],
    ['240-12-15Z', false, 25, 600, 147],
    ['240-12-15Z', false, 25, 800, 110.25],
    ['120-10-15', true, 30, 4800, 182.2],
    ['190-10-15', true, 25, 4800, 205.4],
    ['190-14-15Z', true, 30, 4800, 285.7],
    ['240-12-15Z', true, 25, 1000, 261],
  ])('%s, links %s, f_ck %d, %d mm', (model, links, fck, length, expected) => {
    const result = check({ model, links, to: [length, 0], ...loaded(0, 50) }, { fck });
    expect(result.values.vRdPerpendicular).toBeCloseTo(expected, 6);
    expect(result.status).toBe('pass');
  });

  test('partial anchorage shows no resistance to spare', () => {
    expect(check({ anchorage: 'total' }).values.vRdPerpendicular).toBe(196);
    expect(check({ anchorage: 'partial' }).values.vRdPerpendicular).toBe(0);
  });

  test('a shallow slab limits Table 2 to 0.30 V_Rd,max', () => {
    const result = check({ links: true, ...loaded(0, 280) }, { dy: 230 });
    expect(result.values.vRdPerpendicular).toBeCloseTo(274.669, 2);
    expect(violated(result)).toEqual(['joint-rebend']);
  });

  test('Equations K to N for the links', () => {
    const withLinks = (slabLinks) => check({ links: true, slabLinks, ...loaded(0, 280) });
    const { values, status } = withLinks(SLAB_LINKS);
    const expected = {
      z: 205,
      vRdc: 143.862,
      cotThetaMax: 2.468,
      aswRequired: 3141.463,
      vRdSy: 311.124,
      vRdMax: 1089.063,
    };
    for (const [name, value] of Object.entries(expected)) expect(values[name], name).toBeCloseTo(value, 2);
    expect(status).toBe('pass');
    expect(violated(withLinks({ ...SLAB_LINKS, legSpacing: 170 }))).toEqual(['joint-links']);
    const flat = withLinks({ ...SLAB_LINKS, legSpacing: 170, cotTheta: 2 });
    expect([flat.status, flat.values.vRdMax]).toEqual(['pass', expect.closeTo(871.25)]);
    expect(noticesOf(flat)).toContain('flatStrut');
  });

  test('what is not given is named in a notice', () => {
    const result = check({ links: true, ...loaded(0, 280) });
    expect(noticesOf(result)).toEqual([
      'anchorBars',
      'supportHeight',
      'edgeLinks',
      'slabLinks',
      'assumptions',
    ]);
    expect(result.notices.map(inEnglish).join(' ')).toMatch(/3 of 10 mm in B500B, 70 mm apart.* 3142 mm²/);
  });
});

describe('loads', () => {
  test('that shear upwards across the joint are out of scope', () => {
    expect(violated(check(loaded(100, -1)))).toEqual(['joint.scope.uplift']);
  });

  test.each([1, -1])('of sign %d along the joint count with their magnitude, up to the limit', (sign) => {
    expect(violated(check(loaded(sign * 566.7, 0)))).toEqual([]);
    expect(violated(check(loaded(sign * 566.8, 0)))).toEqual(['joint-parallel']);
    expect(violated(check(loaded(0, 196)))).toEqual([]);
    expect(violated(check(loaded(0, 196.1)))).toEqual(['joint-perpendicular']);
    expect(violated(check(loaded(sign * 283.35, 98)))).toEqual([]);
    expect(violated(check(loaded(sign * 283.35, 98.1)))).toEqual(['joint-interaction']);
  });

  test('each is checked by itself, and the worst governs', () => {
    const result = check({
      loads: [...loaded(500, 0).loads, ...loaded(0, 190).loads, ...loaded(0, 0).loads],
    });
    expect(result).toMatchObject({ status: 'pass', governingLoad: 1, values: { vEdPerpendicular: 190 } });
    expect(result.loadUtilisations).toEqual([expect.closeTo(500 / 566.7), expect.closeTo(190 / 196), 0]);
  });
});

describe('boxes', () => {
  test.each([
    [299, []],
    [599, [300]],
    [899, [600]],
    [3000, [3000]],
    [3300, [1800, 1500]],
    [6350, [2100, 2100, 2100]],
  ])('%d mm takes %j', (length, expected) => {
    expect(check({ to: [length, 0] }).boxes.map((box) => box.length)).toEqual(expected);
  });

  test('lie end to end in the middle of the line', () => {
    const near = (x, y) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });
    expect(check({ from: [100, 100], to: [2200, 2900] }).boxes).toEqual([
      { from: near(160, 180), to: near(1240, 1620), length: 1800 },
      { from: near(1240, 1620), to: near(2140, 2820), length: 1500 },
    ]);
  });

  test('fill a whole number of steps in any direction, with 90 to 300 cm each', () => {
    const fills = (steps, degrees) => {
      const [length, angle] = [steps * 300, (degrees * Math.PI) / 180];
      const to = [2.6e9 + length * Math.cos(angle), 1.2e9 + length * Math.sin(angle)];
      const lengths = check({ from: [2.6e9, 1.2e9], to }).boxes.map((box) => box.length);
      expect(lengths.reduce((sum, each) => sum + each)).toBe(length);
      expect(lengths.filter((each) => each % 300 !== 0 || each < 900 || each > 3000)).toEqual([]);
    };
    fc.assert(fc.property(fc.integer({ min: 3, max: 200 }), fc.integer({ min: 0, max: 359 }), fills), {
      seed: 1,
    });
  });
});

test.each([
  [loaded(180, 0), {}, 'S120-10-15'],
  [loaded(300, 0), {}, '150-10-15Y'],
  [loaded(500, 0), {}, '150-12-15Z'],
  [loaded(480, 0), {}, '240-10-15Z'],
  [loaded(480, 0), { h: 200, dx: 165, dy: 165 }, '150-12-15Z'],
  [{ ...loaded(300, 100), anchorage: 'total' }, {}, '190-14-15Z3'],
  [loaded(900, 0), {}, undefined],
  [loaded(0, 10), {}, undefined],
])('the lightest model for %j in %j is %s', (changes, properties, expected) => {
  const joint = jointWith({ model: '?', anchorage: 'partial', ...changes });
  expect(suggestJointModel(slabWith(properties), joint)).toBe(expected);
});
