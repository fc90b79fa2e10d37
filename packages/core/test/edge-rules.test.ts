import { describe, expect, test } from 'vitest';
import { checkSlab, designSupport, inEnglish, SlabChecker } from '@punchline/core';
import {
  box,
  check,
  circle,
  expectValues,
  load,
  noticed,
  rectangle,
  rows,
  slabWith,
  violated,
} from './helpers/designs';
import { CAGES, checkSwiss, dura, S_ELEMENTS } from './helpers/rotation';
import { expectExplained, explained } from './helpers/tex';

// Expected values are worked out here from the formulas on the method pages. Unless said otherwise, c = 400 and d = 200.

const { PI, sqrt } = Math;
const FAR = 9000;
const DIN = 'din-en1992';

describe('the refined β of the recommended values', () => {
  const atEdge = (setBack, moments, changes) =>
    explained({ outline: box(-FAR, -FAR, 200 + setBack, FAR), loads: load(300, moments), ...changes }).values
      .beta;
  const u1 = 1200 + 400 * PI;
  const flush = u1 / (800 + 400 * PI);

  /** Eq. 6.39 by summing along the line, for a reaction `e` inside the column's centre. */
  function general(setBack, e) {
    const arc = Array.from({ length: 2000 }, (_, step) => [
      200 + 400 * Math.sin(((step + 0.5) * PI) / 4000),
      (400 * PI) / 2000,
    ]);
    const legs = Array.from({ length: 2000 }, (_, step) => [
      200 - ((step + 0.5) * (400 + setBack)) / 2000,
      (400 + setBack) / 1000,
    ]);
    const parts = [[600, 400], ...arc, ...legs];
    const sum = (of) => parts.reduce((total, [x, length]) => total + of(x) * length, 0);
    const centroid = sum((x) => x) / sum(() => 1);
    return 1 + (0.6 * Math.abs(e - centroid) * sum(() => 1)) / sum((x) => Math.abs(x - centroid));
  }

  test('takes a moment along the edge by Eq. 6.44', () => {
    const W1 = 400 ** 2 / 4 + 400 * 400 + 4 * 400 * 200 + 8 * 200 ** 2 + PI * 200 * 400;
    expect(atEdge(0, { My: 30, Mx: 45 })).toBeCloseTo(flush + (0.45 * u1 * 150) / W1, 6);
  });

  test('takes Eq. 6.39 for an outward eccentricity', () => {
    expect(atEdge(0, { My: -30 })).toBeCloseTo(general(0, -100), 4);
  });

  test('takes the larger of the two above the moment of Annex I', () => {
    // 0.17 · 800 · 200² · 30 = 163.2 kNm.
    expect(atEdge(0, { My: 163 })).toBeCloseTo(flush, 6);
    expect(atEdge(0, { My: 164 })).toBeCloseTo(general(0, 164 / 0.3), 4);
  });

  test('goes over to the larger of the two within a set-back of d', () => {
    expect(atEdge(100, { My: 15 })).toBeCloseTo((flush + general(100, 50)) / 2, 4);
    expect(atEdge(200, { My: 15 })).toBeCloseTo(general(200, 50), 4);
    expect(atEdge(800, { My: 1 })).toBeCloseTo(flush, 6);
  });

  test('fades out over 700 mm once the closed line is the shortest', () => {
    const governsUntil = 200 + 200 * PI;
    expect(atEdge(governsUntil + 350, { My: 1e-6 })).toBeCloseTo((1 + flush) / 2, 4);
    expect(atEdge(governsUntil + 701, { My: 1e-6 })).toBeCloseTo(1, 4);
  });

  test('is never below Eq. 6.39 for a round column, and the DIN annex keeps Eq. 6.39', () => {
    const round = { shape: circle(400) };
    expect(atEdge(0, { My: 3 }, round)).toBeCloseTo(atEdge(0, { My: 3 }, { ...round, code: DIN }), 9);
    expect(atEdge(0, { My: 30 }, { code: DIN })).toBeCloseTo(general(0, 100), 4);
  });
});

test('a property that is not read changes nothing, however implausible', () => {
  expect(check({ properties: { spanX: 7.5, soilPressure: 1e6 } })).toEqual(check({}));
  expect(violated(check({ kind: 'foundation', properties: { spanX: 7.5 } }))).toEqual(['scope.range']);
});

test('a given β under the DIN annex counts as at least 1.10', () => {
  expect(explained({ code: DIN, beta: 1 }).values.beta).toBe(1.1);
  expect(explained({ beta: 1 }).values.beta).toBe(1);
});

describe('the least moments of the DIN annex', () => {
  const required = (changes) =>
    explained({ code: DIN, loads: load(200), ...changes })
      .rules.filter(({ rule }) => rule.startsWith('leastMoment'))
      .map(({ allowed }) => allowed);

  test.each([
    ['an interior column', {}, [25, 25]],
    ['an edge along y', { outline: box(-FAR, -FAR, 200, FAR) }, [25, 50]],
    [
      'an edge along x, the column turned',
      { outline: box(-FAR, -FAR, FAR, 200), shape: rectangle(400, 400, 90) },
      [50, 25],
    ],
    ['a corner', { outline: box(-FAR, -FAR, 200, 200) }, [100, 100]],
    ['a foundation', { kind: 'foundation' }, []],
  ])('at %s', (_, changes, expected) => expect(required(changes)).toEqual(expected));

  test('fail a slab with too little top steel, which no shear reinforcement mends', () => {
    // 0.002 · 434.8 · 200² · (1 − 0.8696/34) = 33.89 kNm/m, or 271.1 kN.
    const under = (V) => ({ code: DIN, loads: load(V), properties: { rhoY: 0.002 } });
    expect(violated(check(under(271)))).toEqual([]);
    expect(violated(check(under(272)))).toEqual(['leastMomentY']);
    const slab = slabWith(under(272));
    const { outcome, remedies } = designSupport(slab, slab.supports[0], { system: 'links' });
    expect(outcome).toBe('impossible');
    expect(remedies.map(({ kind }) => kind)).toContain('flexure');
  });

  test('are a notice with the figure for a wall and for the other face', () => {
    const said = (changes) =>
      check({ code: DIN, loads: load(200), ...changes })
        .notices.map(inEnglish)
        .join();
    expect(said({ shape: { type: 'wall-end', thickness: 200 } })).toMatch(/least moment of 25 kNm/);
    expect(said({ outline: box(-FAR, -FAR, 200, 200) })).toMatch(/other face, for 100 kNm/);
  });
});

describe('a load with V ≤ 0', () => {
  const u1 = 1600 + 800 * PI;
  const W1 = 400 ** 2 / 2 + 400 * 400 + 4 * 400 * 200 + 16 * 200 ** 2 + 2 * PI * 200 * 400;
  const vMin = 0.035 * 2 ** 1.5 * sqrt(30);
  const beside = (other) => ({ loads: [...load(100), { name: 'Wind', ...other }] });

  test('is checked with its moment against v_min', () => {
    const result = explained(beside({ V: -200, Mx: 80 }));
    const ratio = (200e3 / (u1 * 200) + (0.6 * 80e6) / (W1 * 200)) / vMin;
    expect(result.loadUtilisations[1]).toBeCloseTo(ratio, 6);
    expect(result).toMatchObject({
      status: 'pass',
      governingLoad: 0,
      utilisation: result.loadUtilisations[1],
    });
    expect(noticed(result)).toContain('notice.reversedLoad');
  });

  test('is out of scope above that, also as a bare moment', () => {
    const most = (vMin * u1 * 200) / 1e3;
    expect(check(beside({ V: 0.1 - most })).status).toBe('pass');
    expect(violated(check(beside({ V: -0.1 - most })))).toEqual(['scope.reversed']);
    expect(violated(check(beside({ V: 0, My: 400 })))).toEqual(['scope.reversed']);
  });

  test('meets the resistance of a yielding strip under SIA 262', () => {
    const result = checkSwiss({ loads: [...load(300), { name: 'Wind', V: -100 }] });
    // Level 1 gives 370.6 kN with k_e = 0.9.
    expect(result.loadUtilisations[1]).toBeCloseTo((100 * 0.9) / 370.63, 4);
    expectExplained(result);
  });

  test('does not hinder automatic design', () => {
    const slab = slabWith({ loads: [{ name: 'Wind', V: -20 }, ...load(650)] });
    for (const system of ['links', 'studs'])
      expect(designSupport(slab, slab.supports[0], { system }).outcome).toBe('designed');
  });
});

describe('a support that overhangs', () => {
  test('counts with its part under the slab', () => {
    const result = explained({ outline: box(-FAR, -FAR, 100, FAR) });
    expectValues(result.values, { u1: 1000 + 400 * PI, u0: 1000, beta: 1.4 });
    expect(noticed(result)).toContain('notice.overhang');
  });

  test('as half a round column, and at a wide opening as at an edge', () => {
    expectValues(
      explained({ shape: circle(400), outline: box(-FAR, -FAR, 0, FAR) }).values,
      { u1: 600 * PI },
      0.001,
    );
    expectValues(explained({ code: DIN, openings: [box(100, -6000, 6000, 6000)] }).values, {
      u1: 1000 + 400 * PI,
    });
  });

  test('as a wall with the edge along it, but not across it', () => {
    const wall = { code: DIN, shape: { type: 'wall-end', thickness: 300 } };
    // 200 mm of its end, 200 mm of its side and a quarter circle.
    expectValues(explained({ ...wall, outline: box(-FAR, -50, FAR, FAR) }).values, { u1: 400 + 200 * PI });
    expect(violated(check({ ...wall, outline: box(-FAR, -FAR, -50, FAR) }))).toEqual(['scope.offSlab']);
  });
});

describe('near an edge under SIA 262', () => {
  // c = 300 and d = 260: the open line governs until the edge is 150 + 65π from the face, and b_s/2 = 1237.5.
  const governsUntil = 300 + 65 * PI;
  const withEdgeAt = (x, changes) =>
    checkSwiss({ outline: box(-FAR, -FAR, x, FAR), loads: load(400), ...changes });

  test('k_e and m_sd go linearly to the interior values', () => {
    const halfway = withEdgeAt((governsUntil + 1237.5) / 2);
    expectValues(halfway.values, { ke: 0.8, Vflex: 260 / (3 / 16) });
    expectExplained(halfway);
    expectValues(withEdgeAt(1238).values, { ke: 0.9, Vflex: 260 * 8 });
  });

  test('and take at least 700 mm for it', () => {
    const properties = { spanX: 3000, spanY: 3000 };
    expectValues(withEdgeAt(governsUntil + 350, { properties }).values, { ke: 0.8 });
  });

  test('a corner’s strips are at most c_x + c_y + a_x + a_y wide', () => {
    const { trace } = checkSwiss({ outline: box(-FAR, -FAR, 200, 250), loads: load(200) });
    expect(trace.flatMap(({ steps }) => steps).find(({ id }) => id === 'bsrX').value).toBeCloseTo(750);
  });

  test('a wall in a level 2 slab is checked at level 1, with the approximate k_e under a moment', () => {
    const result = checkSwiss({ shape: { type: 'wall-end', thickness: 250 }, loads: load(200, { Mx: 5 }) });
    expectValues(result.values, { ke: 0.75, VRd: 220.3 });
    expect(noticed(result)).toContain('rotation.notice.wallLevel');
  });
});

test('k_sys = 3.0 holds up to five times the force of the S-elements', () => {
  const strut = (legs) =>
    checkSwiss({
      loads: load(1700),
      ke: 1,
      reinforcement: dura({ cages: CAGES, sElements: { ...S_ELEMENTS, diameter: 12, legs } }),
    });
  const force = (legs) => (legs * 36 * PI * (500 / 1.15) * sqrt(0.5)) / 1000;
  const [few, some, many] = [4, 8, 12].map(strut);
  expect(few.values.VRdmax / few.values.VRdc).toBeCloseTo(2.5);
  expect(some.values.VRdmax).toBeCloseTo(5 * force(8));
  expect(many.values.VRdmax / many.values.VRdc).toBeCloseTo(3);
  expectExplained(some);
});

test('strip moments far below equilibrium cannot carry a pass', () => {
  const under = (V) =>
    checkSwiss({ properties: { level: 3, rsX: 1500, rsY: 1500 }, loads: load(V, { mSdX: 0.1, mSdY: 0.1 }) });
  expect(under(500).status).toBe('pass');
  expect(violated(under(1030))).toEqual(['rotation.scope.lowMoments']);
});

test('outer rows that are not needed do not get in a neighbour’s way', () => {
  const needed = rows([100, 12], [250, 12], [400, 16]);
  const spare = rows(
    [550, 16],
    [700, 16],
    [850, 20],
    [1000, 20],
    [1150, 24],
    [1300, 28],
    [1450, 28],
    [1600, 32],
  );
  const statusWith = (all) => {
    const reinforcement = { system: 'links', diameter: 12, rows: all };
    const neighbour = { id: 'C2', at: [2400, 0], shape: rectangle(400, 400), loads: load(100) };
    return checkSlab(slabWith({ loads: load(600), reinforcement, others: [neighbour] })).map(
      ({ status }) => status,
    );
  };
  expect(statusWith(needed)).toEqual(['pass', 'pass']);
  expect(statusWith([...needed, ...spare])).toEqual(['pass', 'pass']);
});

test('the incremental check follows a wall, and an opening that joins a near one from afar', () => {
  const slab = slabWith({
    openings: [box(1200, -100, 30_000, 100)],
    others: [{ id: 'C2', at: [-30_000, 0], shape: rectangle(400, 400), loads: load(100) }],
  });
  const checker = new SlabChecker();
  const [, far] = checker.check(slab);
  const wall = { id: 'W1', from: [-500, -3000], to: [-500, 3000], thickness: 200 };
  const joining = { id: 'O2', outline: box(29_000, -9000, 31_000, 9000) };
  for (const changed of [
    { ...slab, walls: [wall] },
    { ...slab, openings: [...slab.openings, joining] },
    slab,
  ]) {
    const results = checker.check(changed);
    expect(results).toEqual(checkSlab(changed));
    expect(results[1]).toBe(far);
    expect(noticed(results[0]).includes('notice.wallInPerimeter')).toBe(changed.walls !== undefined);
  }
});
