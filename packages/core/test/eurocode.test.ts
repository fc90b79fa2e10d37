import { describe, expect, test } from 'vitest';
import { checkDesign, roundUtilisation } from '@punchline/core';
import {
  box,
  check,
  circle,
  expectValues,
  load,
  noticed,
  parsed,
  readCase,
  rectangle,
  rows,
  violated,
} from './helpers/designs';
import { explained } from './helpers/tex';

// Expected values are from validation/separate/eurocode.py, with closed-form perimeters.

const DIN = 'din-en1992';

describe('concrete', () => {
  test('an interior column under the recommended values', () => {
    const { values, status, utilisation } = explained({});
    expectValues(values, {
      u0: 1600,
      u1: 4113.27,
      beta: 1.15,
      vEd: 0.69896,
      vRdc: 0.74574,
      vEd0: 1.79688,
      vRdmax0: 4.224,
    });
    expect(status).toBe('pass');
    expect(utilisation).toBeCloseTo(0.69896 / 0.74574, 4);
  });

  const deep = (d) => ({
    code: DIN,
    shape: rectangle(1000, 1000),
    properties: { h: 1000, dx: d, dy: d, rhoX: 5e-4, rhoY: 5e-4 },
  });
  test.each([
    ['v_min', { properties: { rhoX: 0.001, rhoY: 0.001 } }, 0.54222],
    ['ρ capped at 0.02', { properties: { rhoX: 0.03, rhoY: 0.03 } }, 0.93957],
    ['prestress', { properties: { sigmaCp: 1.5 } }, 0.89574],
    ['tension', { properties: { sigmaCp: -1.5 } }, 0.59574],
    [
      'DIN: ρ capped by the strengths',
      { code: DIN, properties: { fck: 20, rhoX: 0.018, rhoY: 0.018 } },
      0.71161,
    ],
    ['DIN: a small interior column', { code: DIN, shape: rectangle(150, 150) }, 0.67116],
    [
      'DIN: a small edge column',
      { code: DIN, shape: rectangle(150, 150), outline: box(-9e3, -9e3, 75, 9e3) },
      0.74574,
    ],
    ['DIN: a large round column', { code: DIN, shape: circle(850) }, 0.67024],
    ['DIN: a very large round column', { code: DIN, shape: circle(2000) }, 0.62145],
    ['DIN: v_min at d = 700', deep(700), 0.31235],
    ['DIN: v_min at d = 900', deep(900), 0.2444],
  ])('v_Rd,c with %s', (_, changes, vRdc) => {
    expectValues(explained(changes).values, { vRdc });
  });

  test('prestress does not raise the DIN strut limit, which then governs', () => {
    const result = explained({ code: DIN, properties: { sigmaCp: 4 }, loads: load(820) });
    expectValues(result.values, { vRdc: 1.14574, vRdmax: 1.4 * 0.74574 });
    expect(violated(result)).toEqual(['strut']);
  });

  test('the strut at the face fails a small column', () => {
    expect(violated(check({ shape: rectangle(100, 100), loads: load(300) }))).toEqual(['faceStrut']);
    expect(violated(check({ shape: rectangle(100, 100), loads: load(290) }))).toEqual([]);
  });

  test('a utilisation of 1.004 fails and shows as 1.01', () => {
    const result = check({ loads: load((1.004 * 500 * 0.745736) / 0.698957) });
    expect(result.status).toBe('fail');
    expect(roundUtilisation(result.utilisation)).toBe(1.01);
    expect([0.07, 1, 0.991].map(roundUtilisation)).toEqual([0.07, 1, 1]);
  });

  test('the worst load governs, which need not be the largest', () => {
    const result = check({
      loads: [
        { name: 'A', V: 500 },
        { name: 'B', V: 450, My: 150 },
        { name: 'C', V: 100 },
      ],
    });
    expect(result.governingLoad).toBe(1);
    expect(result.status).toBe('fail');
    expect(result.loadUtilisations[0]).toBeCloseTo(0.9373, 3);
  });
});

describe('β', () => {
  const edge = box(-9e3, -9e3, 200, 9e3);
  const wallEnd = { type: 'wall-end', thickness: 200 };
  const oblong = rectangle(600, 300);
  test.each([
    ['DIN interior', { code: DIN }, 1.1],
    ['an edge', { outline: edge }, 1.4],
    ['a corner', { outline: box(-9e3, -9e3, 200, 200) }, 1.5],
    ['an overridden position', { outline: edge, position: 'corner' }, 1.5],
    ['a wall end', { code: DIN, shape: wallEnd }, 1.35],
    ['a wall corner', { code: DIN, shape: { type: 'wall-corner', thickness: 200 } }, 1.2],
    ['a wall end at an edge', { code: DIN, shape: wallEnd, outline: edge }, 1.5],
    ['a given number', { beta: 1.27, loads: load(500, { Mx: 900 }) }, 1.27],
    ['a moment about y (Eq. 6.41)', { shape: oblong, loads: load(500, { My: 50 }) }, 1.15142],
    ['a moment about x', { shape: oblong, loads: load(500, { Mx: -50 }) }, 1.11272],
    [
      'a moment on a turned column',
      { shape: rectangle(600, 300, 90), loads: load(500, { Mx: 50 }) },
      1.15142,
    ],
    ['two moments', { shape: oblong, loads: load(500, { Mx: 50, My: 50 }) }, 1.18877],
    ['a round column (Eq. 6.42)', { shape: circle(400), loads: load(500, { Mx: 30, My: 40 }) }, 1.15708],
    ['a small moment under DIN', { code: DIN, loads: load(500, { Mx: 1 }) }, 1.1],
    ['an edge, refined without a moment', { outline: edge, beta: 'refined' }, 1.86517],
    [
      'an edge, with the reaction towards the slab',
      { outline: edge, loads: load(500, { My: 100 }) },
      (1200 + 400 * Math.PI) / (800 + 400 * Math.PI),
    ],
  ])('for %s', (_, changes, beta) => {
    expectValues(explained(changes).values, { beta });
  });

  test('a wall needs a number where the code has none', () => {
    expect(violated(check({ shape: wallEnd }))).toEqual(['scope.wallNeedsBeta']);
    expect(check({ code: DIN, shape: wallEnd, beta: 'refined' }).values.beta).toBe(1.35);
    expect(check({ shape: wallEnd, beta: 1.35, loads: load(100) }).status).toBe('pass');
  });

  test('ignoring a moment is pointed out', () => {
    expect(noticed(check({ beta: 'approximate', loads: load(500, { Mx: 90 }) }))).toContain(
      'notice.momentIgnored',
    );
  });
});

describe('reinforced slabs', () => {
  const layout = rows([100, 20], [250, 16], [400, 16], [550, 16], [700, 16]);
  const links = { system: 'links', diameter: 10, rows: layout };

  test('links under the recommended values', () => {
    const { values, status } = explained({ loads: load(700), reinforcement: links });
    expectValues(values, { AswCrit: 574.81, uOut: 5397.35, kappa1: 1, kappa2: 1, vRdmax: 1.5 * 0.74574 });
    expect(status).toBe('pass');
  });

  test('links under DIN have the fixed κ', () => {
    const { values, checks } = explained({ code: DIN, loads: load(700), reinforcement: links });
    expectValues(values, { AswCrit: 516.48, uOut: 6195.22, kappa1: 2.5, kappa2: 1.4 });
    expect(checks.find(({ rule }) => rule === 'rowSteel').utilisation).toBeCloseTo(
      (2.5 * 516.48) / (20 * 78.54),
      3,
    );
  });

  test('beside steel, DIN counts half of at most 2 MPa of prestress', () => {
    const { values } = explained({
      code: DIN,
      properties: { sigmaCp: 3 },
      loads: load(750),
      reinforcement: links,
    });
    expectValues(values, { AswCrit: 505.31, uOut: 4202.98 });
  });

  test('M16 rods in a thin slab have the lower k_pi and k_d', () => {
    const reinforcement = {
      system: 'hit-punching',
      size: 'M16',
      steel: '8.8',
      drilling: 'hammer',
      rows: rows([90, 12], [230, 12], [370, 16], [510, 16]),
    };
    const { values, checks } = explained({ code: DIN, loads: load(700), reinforcement });
    expectValues(values, { AswCrit: 877.68, kappa1: 1.62178, kappa2: 1.34098, lsw: 200 });
    expect(checks.find(({ rule }) => rule === 'strut').utilisation).toBeCloseTo(0.94371, 4);
  });

  test('studs stand on rails at right angles to the face', () => {
    const reinforcement = { system: 'studs', diameter: 12, rails: 12, first: 80, spacings: [140, 140, 140] };
    const { elements, status } = explained({ shape: circle(400), loads: load(600), reinforcement });
    expect(status).toBe('pass');
    expect(elements).toHaveLength(48);
    for (const { x, y, row, index } of elements) {
      expect(x).toBeCloseTo((280 + 140 * row) * Math.cos((index * Math.PI) / 6));
      expect(y).toBeCloseTo((280 + 140 * row) * Math.sin((index * Math.PI) / 6));
    }
  });

  test.each([
    [
      'too little steel',
      {
        loads: load(700),
        reinforcement: { ...links, diameter: 6, rows: rows([100, 20], [250, 21], [400, 21]) },
      },
      ['rowSteel'],
    ],
    ['too few rows', { loads: load(700), reinforcement: { ...links, rows: layout.slice(0, 2) } }, ['outer']],
    ['a load above the strut limit', { loads: load(805), reinforcement: links }, ['strut']],
  ])('%s fails', (_, changes, rules) => {
    expect(violated(check(changes))).toEqual(rules);
  });

  test('two rows side by side do not count as many', () => {
    const result = explained({
      loads: load(535),
      reinforcement: { ...links, diameter: 4, rows: rows([100, 9], [110, 9]) },
    });
    expect(violated(result)).toEqual(['crackSteel']);
  });

  test('elements in a shadow do not count', () => {
    const result = check({ loads: load(600), openings: [box(1000, -300, 1200, 300)], reinforcement: links });
    // The tangents are at ±atan(0.3): of the first row only the leg on the axis, as the next are 111 mm from it.
    expect(result.elements.filter(({ row, counts }) => row === 0 && !counts)).toHaveLength(1);
    expect(result.checks.find(({ rule }) => rule === 'rowSteel').resistance.value).toBeCloseTo(19 * 78.54, 1);
  });

  test('a row can keep out of the shadows', () => {
    const avoiding = { ...links, rows: layout.map((row) => ({ ...row, avoidOpenings: true })) };
    const near = { loads: load(500), openings: [box(500, -150, 800, 150)] };
    expect(violated(check({ ...near, reinforcement: links }))).toEqual(['edgeDistance']);
    const result = check({ ...near, reinforcement: avoiding });
    expect(result.status).toBe('pass');
    expect(result.elements.filter(({ counts }) => counts)).toHaveLength(84);
  });

  test('rods are out of scope without the DIN annex', () => {
    const { reinforcement } = readCase('hilti-slab').slabs[0].supports[0];
    expect(violated(check({ reinforcement }))).toEqual(['scope.systemNotValid']);
  });
});

describe('foundations', () => {
  const footing = (changes = {}) => ({
    code: DIN,
    kind: 'foundation',
    loads: load(2500),
    ...changes,
    properties: {
      h: 600,
      dx: 540,
      dy: 540,
      rhoX: 0.005,
      rhoY: 0.005,
      soilPressure: 300,
      ...changes.properties,
    },
  });
  const pad = box(-1450, -1450, 1450, 1450);
  const others = [{ id: 'C2', at: [-7000, 0], shape: rectangle(400, 400), loads: load(1500) }];

  test.each([
    ['without an outline', {}, { aCrit: 504.4, VEdRed: 2005.85, utilisation: 1.00863 }],
    [
      'on a pad, whose perimeter stays closed',
      { outline: pad },
      { aCrit: 504.4, beta: 1.1, utilisation: 1.00863 },
    ],
    ['under the recommended values', { code: 'en1992-2004' }, { aCrit: 504.4, ratio: 0.87873 }],
    [
      'up to a pad’s edge',
      { outline: box(-900, -900, 900, 900), properties: { soilPressure: 0 } },
      { aCrit: 700, utilisation: 1.38713 },
    ],
    [
      'flush with a raft’s edge',
      { outline: box(-9e3, -9e3, 200, 9e3), loads: load(1500), properties: { soilPressure: 200 }, others },
      { aCrit: 693.5, VEdRed: 1185.84, beta: 1.4, utilisation: 1.47288 },
    ],
  ])('a_crit is iterated %s', (_, changes, expected) => {
    const { values, utilisation } = explained(footing(changes));
    expectValues({ ...values, utilisation, ratio: values.vEd / values.vRdc }, expected);
  });

  test('the published footing iterates to 687 mm', () => {
    const json = readCase('hilti-footing');
    delete json.slabs[0].supports[0].aCrit;
    const [{ values }] = checkDesign(parsed(json)).supports;
    expectValues(
      { ...values, ratio: values.vEd / values.vRdc },
      { aCrit: 687.24, VEdRed: 4061.5, ratio: 1.2805 },
    );
  });

  test('a pin does not hide a failure', () => {
    const near = explained(footing({ aCrit: 590 }));
    expect(near.values.vEd).toBeLessThan(near.values.vRdc);
    expect(near.status).toBe('fail');
    for (const aCrit of [0.6, 300, 900, 5000])
      expect(violated(check(footing({ aCrit })))).toEqual(['scope.pinHidesFailure']);
  });

  test('a pin does not lower the load on the steel', () => {
    const reinforcement = { system: 'links', diameter: 16, rows: rows([160, 20], [430, 20]) };
    expectValues(explained(footing({ aCrit: 590, reinforcement })).values, { Asw12: (1.1 * 2005853) / 385 });
  });

  test('a smaller load gets its share of the relief', () => {
    const { loadUtilisations } = check(footing({ loads: [...load(2500), { name: 'Light', V: 25 }] }));
    expect(loadUtilisations[1]).toBeCloseTo(0.0100863, 6);
  });

  test('a soil pressure that exceeds the load is out of scope', () => {
    expect(violated(check(footing({ loads: load(40) })))).toEqual(['scope.soilTakesAll']);
  });

  test('under the recommended values only the rows within a_crit cross the crack', () => {
    const across = (third) => {
      const reinforcement = { system: 'links', diameter: 16, rows: rows([160, 20], [400, 16], [third, 20]) };
      const { checks, values } = explained(
        footing({ code: 'en1992-2004', loads: load(3000), reinforcement }),
      );
      expect(values.aCrit).toBeGreaterThan(480);
      expect(values.aCrit).toBeLessThan(640);
      return checks.find(({ rule }) => rule === 'crackSteel').resistance.value / (64 * Math.PI);
    };
    expect(across(480)).toBeCloseTo(56);
    expect(across(640)).toBeCloseTo(36);
  });

  test('links under the recommended values are explained', () => {
    const reinforcement = { system: 'links', diameter: 16, rows: rows([160, 20], [430, 20], [700, 20]) };
    const result = explained(
      footing({ code: 'en1992-2004', loads: load(3000, { Mx: 200 }), aCrit: 560, reinforcement }),
    );
    expect(result.values.AswCrit).toBeGreaterThan(0);
  });
});
