import { describe, expect, test } from 'vitest';
import { avoidBars, checkSupport, designSupport, roundApart, withoutSiteData } from '@punchline/core';
import { overloaded } from './helpers/automatic';
import { check, load, parsed, readCase, rows, slabWith, violated } from './helpers/designs';

// d = 200, so the tolerance is 40 mm. The first rod stands at (280, 0), in a hole of 14 mm.
const rods = (changes = {}, firstRow = {}) => {
  const [first, ...others] = rows([80, 12], [190, 16], [300, 16], [410, 20]);
  return {
    system: 'hit-punching',
    size: 'M12',
    steel: '8.8',
    drilling: 'hammer-guided',
    rows: [{ ...first, ...firstRow }, ...others],
    ...changes,
  };
};
const onSite = (reinforcement, changes = {}) => ({
  code: 'din-en1992',
  loads: load(560),
  reinforcement,
  ...changes,
});
const grid = (at, spacing = 150) => ({ at, spacingX: spacing, spacingY: spacing, diameter: 16 });

describe('the rules, on both sides of their limits', () => {
  test('the layout passes as planned', () => expect(check(onSite(rods())).status).toBe('pass'));

  test('an as-built position lies within 0.2d, also on a turned and shifted support', () => {
    const built = (at, changes) =>
      violated(check(onSite(rods({}, { asBuilt: [{ index: 0, at }] }), changes)));
    expect(built([280, 40])).toEqual([]);
    expect(built([280, 41])).toEqual(['positionTolerance']);
    const turned = { at: [1000, 2000], shape: { type: 'rectangle', cx: 400, cy: 400, rotation: 90 } };
    expect(built([1039, 2280], turned)).toEqual([]);
    expect(built([1041, 2280], turned)).toEqual(['positionTolerance']);
  });

  test('a rod within the tolerance is still judged where it stands', () => {
    expect(violated(check(onSite(rods({}, { asBuilt: [{ index: 0, at: [305, 0] }] }))))).toEqual(['s0Max']);
  });

  test('a measurement of a rod that does not exist is no pass', () => {
    expect(violated(check(onSite(rods({}, { asBuilt: [{ index: 12, at: [280, 0] }] }))))).toEqual([
      'scope.strayMeasurement',
    ]);
  });

  test('an abandoned hole is 2·d0 away', () => {
    expect(violated(check(onSite(rods({ abandonedHoles: [[280, 28]] }))))).toEqual([]);
    expect(check(onSite(rods({ abandonedHoles: [[280, 27]] }))).violations).toMatchObject([
      { rule: 'abandonedHole', actual: 27, allowed: 28, elements: [0] },
    ]);
  });

  test('a hole clears a bar by half of both diameters', () => {
    const hits = (x) =>
      check(onSite(rods(), { existingBars: grid([x, 1000], 2000) })).violations.flatMap(
        ({ elements }) => elements,
      );
    expect(hits(295)).not.toContain(0);
    expect(hits(294)).toContain(0);
    expect(roundApart(5.7e-14, 15)).toEqual([0, 15]);
  });

  test('the first ancoPLUS stud stands between 0.35d and 0.45d', () => {
    const studs = { system: 'ancoplus', diameter: 14, rails: 12, first: 75, spacings: [120, 120] };
    const built = (first) =>
      violated(
        check({
          code: 'sia262-2003',
          properties: { spanX: 6000, spanY: 6000 },
          reinforcement: { ...studs, asBuilt: [{ index: 3, first }] },
        }),
      );
    expect([69, 70, 90, 91].map(built)).toEqual([['s0BuiltMin'], [], [], ['s0BuiltMax']]);
  });
});

describe('moving rods clear', () => {
  const distanceToGrid = (place, origin) =>
    Math.abs(place - origin - 150 * Math.round((place - origin) / 150));

  test.each([[[0, 0]], [[130, 55]], [[40, 90]], [[75, 10]]])('of bars through %j keeps every rule', (at) => {
    const slab = slabWith(onSite(rods(), { existingBars: grid(at) }));
    const [support] = slab.supports;
    const before = checkSupport(slab, support);
    expect(violated(before)).toEqual(['existingBars']);
    const { reinforcement, moved, stuck } = avoidBars(slab, support);
    const after = checkSupport(slab, { ...support, reinforcement });
    expect([stuck, after.status]).toEqual([0, 'pass']);
    expect(moved).toBeGreaterThanOrEqual(before.violations[0].elements.length);
    after.elements.forEach(({ x, y }, id) => {
      expect(Math.min(distanceToGrid(x, at[0]), distanceToGrid(y, at[1]))).toBeGreaterThanOrEqual(15);
      expect(Math.hypot(x - before.elements[id].x, y - before.elements[id].y)).toBeLessThanOrEqual(40);
    });
    expect(withoutSiteData(reinforcement)).toEqual(support.reinforcement);
  });

  test('moves the second row too where the first can only give way inwards', () => {
    // A bar at y = 300 runs along the first row, 80 mm from the face. Outwards, 0.5d leaves no room.
    const [published] = parsed(readCase('hilti-slab')).slabs;
    const slab = { ...published, existingBars: { at: [0, 0], spacingX: 200, spacingY: 150, diameter: 16 } };
    const { reinforcement, stuck } = avoidBars(slab, slab.supports[0]);
    expect([stuck, checkSupport(slab, { ...slab.supports[0], reinforcement }).status]).toEqual([0, 'pass']);
  });

  test('of an abandoned hole moves that rod alone', () => {
    const slab = slabWith(onSite(rods({ abandonedHoles: [[280, 0]] })));
    const { reinforcement, ...counts } = avoidBars(slab, slab.supports[0]);
    expect(counts).toEqual({ moved: 1, stuck: 0 });
    expect(check(onSite(reinforcement)).status).toBe('pass');
  });

  test('leaves a rod where it is if there is no room, and a built one always', () => {
    const dense = slabWith(onSite(rods(), { existingBars: grid([0, 0], 30) }));
    const { reinforcement, stuck } = avoidBars(dense, dense.supports[0]);
    expect(stuck).toBeGreaterThan(0);
    expect(violated(checkSupport(dense, { ...dense.supports[0], reinforcement }))).toEqual(['existingBars']);
    const built = slabWith(
      onSite(rods({ abandonedHoles: [[280, 10]] }, { asBuilt: [{ index: 0, at: [280, 0] }] })),
    );
    expect(avoidBars(built, built.supports[0])).toMatchObject({ moved: 0, stuck: 1 });
  });

  test.each([[[0, 0]], [[130, 55]], [[100, 100]]])('is part of the design, with bars through %j', (at) => {
    const [plain] = overloaded(1.25, { code: 'din-en1992' }).supports;
    const slab = { ...slabWith({ code: 'din-en1992', loads: plain.loads }), existingBars: grid(at) };
    const { reinforcement } = designSupport(
      slab,
      slab.supports[0],
      { system: 'hit-punching' },
      { remedies: false },
    );
    const result = checkSupport(slab, { ...slab.supports[0], reinforcement });
    expect(result.status).toBe('pass');
    expect(result.rules.map(({ rule }) => rule)).toContain('existingBars');
  });
});
