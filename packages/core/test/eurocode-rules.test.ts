import { expect, test } from 'vitest';
import { describeViolation } from '@punchline/core';
import { box, check, circle, load, rows, violated } from './helpers/designs';

// Limits are those of Hilti 2025, Tables 9 to 12. The slab has d = 200, the foundation d = 500.

const rods = (layout, changes = {}) => ({
  system: 'hit-punching',
  size: 'M12',
  steel: '8.8',
  drilling: 'hammer',
  rows: layout,
  ...changes,
});
const links = (layout, diameter = 10) => ({ system: 'links', diameter, rows: layout });
const inSlab = (reinforcement, changes = {}) => ({
  code: 'din-en1992',
  shape: circle(400),
  loads: load(100),
  reinforcement,
  ...changes,
});
const inFoundation = (layout, changes = {}) =>
  inSlab(rods(layout, { size: 'M20' }), {
    kind: 'foundation',
    ...changes,
    properties: { h: 560, dx: 500, dy: 500, ...changes.properties },
  });
const twoRows = rows([80, 12], [200, 12]);
const threeDeepRows = (third) => rows([150, 12], [400, 12], [third, 12]);
const withDepth = (size, d) =>
  inSlab(rods(rows([0.4 * d, 8], [1.1 * d, 12]), { size }), { properties: { h: d + 40, dx: d, dy: d } });
/** The column's diameter at which `count` elements at `distance` are `spacing` apart along their row. */
const spacedAt = (spacing, count, distance) => ({
  shape: circle((spacing * count) / Math.PI - 2 * distance),
});
/** An opening whose near side is `gap` beyond the outermost element on +x. */
const openingAt = (gap, outermost = 400) => ({
  openings: [box(outermost + gap, -20, outermost + gap + 40, 20)],
});
const moved = (by) => [{ ...twoRows[0], moved: [{ index: 0, by }] }, twoRows[1]];

test.each([
  ['rowCount', 2, 1, (count) => inSlab(rods(twoRows.slice(0, count)))],
  ['s0Min', 60, 59, (s0) => inSlab(rods(rows([s0, 12], [200, 12])))],
  ['s0Max', 100, 101, (s0) => inSlab(rods(rows([s0, 12], [200, 12])))],
  ['srMax', 150, 151, (sr) => inSlab(rods(rows([80, 12], [200, 12], [200 + sr, 12])))],
  ['srMin', 72, 71, (sr) => inSlab(rods([twoRows[0], { distance: 80 + sr, count: 12, offset: 90 }]))],
  ['stInside', 300, 301, (st) => inSlab(rods(rows([100, 16], [250, 16], [400, 14])), spacedAt(st, 14, 400))],
  [
    'stOutside',
    400,
    401,
    (st) => inSlab(rods(rows([100, 16], [250, 16], [390, 16], [500, 12])), spacedAt(st, 12, 500)),
  ],
  // The chord 2·280·sin(π/n) is 73.1 mm for 24 rods and 70.2 mm for 25.
  ['sMin', 24, 25, (count) => inSlab(rods(rows([80, count], [200, 12])))],
  ['edgeDistance', 57.3, 57.2, (gap) => inSlab(rods(twoRows), openingAt(gap))],
  ['edgeDistance', 49.1, 49, (gap) => inSlab(rods(twoRows, { drilling: 'hammer-guided' }), openingAt(gap))],
  ['edgeDistance', 66.4, 66.3, (gap) => inSlab(rods(twoRows, { drilling: 'pneumatic' }), openingAt(gap))],
  [
    'edgeDistance',
    59,
    58.9,
    (gap) => inSlab(rods(twoRows, { drilling: 'pneumatic-guided', size: 'M16' }), openingAt(gap)),
  ],
  // At a slab edge the open row is 400 + 400π long, and its last rod stands half a spacing from the edge.
  [
    'edgeDistance',
    14,
    15,
    (count) => inSlab(rods(rows([80, 8], [200, count])), { outline: box(-9e3, -9e3, 200, 9e3) }),
  ],
  ['edgeDistance', 30, 29.9, (gap) => inSlab(links(twoRows), openingAt(gap))],
  ['leastDepth', 160, 159, (d) => withDepth('M12', d)],
  ['leastDepth', 160, 159, (d) => withDepth('M16', d)],
  ['leastDepth', 350, 349, (d) => withDepth('M20', d)],
  ['leastDepth', 420, 419, (d) => withDepth('M24', d)],
  ['largestThickness', 1100, 1101, (h) => inFoundation(threeDeepRows(650), { properties: { h } })],
  // Ø4 has 12.57 mm², and A_sw,min = 0.08·√30/(1.5·500)·s_r·300 = 0.1753·s_r.
  ['leastArea', 71, 72, (sr) => inSlab(links(rows([80, 12], [80 + sr, 12]), 4))],
  ['collision', 10, 9.9, (sr) => inSlab(links(rows([80, 12], [80 + sr, 12])))],
  [
    'anchorageCover',
    66,
    67,
    (headCover) =>
      inSlab({ system: 'studs', diameter: 12, rails: 12, first: 80, spacings: [120], headCover }),
  ],
  ['positionTolerance', 40, 41, (shift) => inSlab(rods(moved([0, shift])))],
  ['s0Max', 20, 21, (shift) => inSlab(rods(moved([shift, 0])))],
  ['s0Min', 100, 99, (s0) => inFoundation(rows([s0, 12], [300, 12]))],
  ['secondRowMin', 250, 249, (second) => inFoundation(rows([100, 12], [second, 12]))],
  ['s0Max', 150, 151, (s0) => inFoundation(rows([s0, 12], [390, 12]))],
  ['srFirstMax', 250, 251, (sr) => inFoundation(rows([100, 12], [100 + sr, 12]))],
  ['srMax', 250, 251, (sr) => inFoundation(threeDeepRows(400 + sr))],
  [
    'srMax',
    250,
    251,
    (sr) => inFoundation(threeDeepRows(400 + sr), { outline: box(-1200, -1200, 1200, 1200) }),
  ],
  [
    'srMax',
    375,
    376,
    (sr) => inFoundation(threeDeepRows(400 + sr), { outline: box(-1210, -1210, 1210, 1210) }),
  ],
  [
    'srMax',
    375,
    376,
    (sr) => inFoundation(threeDeepRows(400 + sr), { properties: { spanX: 5000, spanY: 5000 } }),
  ],
])('%s holds at %d and is violated at %d', (rule, within, beyond, design) => {
  expect(violated(check(design(within)))).toEqual([]);
  const result = check(design(beyond));
  expect(violated(result)).toEqual([rule]);
  expect(result.status).toBe('fail');
});

test('a foundation’s second row lies within 0.8d', () => {
  expect(violated(check(inFoundation(rows([150, 12], [400, 12]))))).toEqual([]);
  expect(violated(check(inFoundation(rows([151, 12], [401, 12]))))).toEqual(['s0Max', 'secondRowMax']);
});

test('a violation names its elements, both values and the clause', () => {
  const result = check(inSlab(rods(rows([200, 12], [101, 10]))));
  const [violation] = result.violations;
  expect(violation.elements.map((id) => result.elements[id].row)).toEqual(Array(10).fill(1));
  expect(describeViolation(violation)).toBe(
    'First row s_0, at most 0.5d: 101 mm is more than the 100 mm allowed (Hilti 2025, Table 11).',
  );
});

test('a value just over its limit is not shown as equal to it', () => {
  const [violation] = check(inSlab(rods(rows([100.001, 12], [200, 12])))).violations;
  expect(describeViolation(violation)).toContain('100.001 mm is more than the 100 mm');
});

test('a closed row starts mid-face on the support’s own +x side', () => {
  const shape = { type: 'rectangle', cx: 400, cy: 400, rotation: 90 };
  const [first] = check(inSlab(rods(twoRows), { shape, at: [1000, 2000] })).elements;
  expect([first.x, first.y].map(Math.round)).toEqual([1000, 2280]);
});

test('rods beyond a pad’s edge are violations', () => {
  expect(violated(check(inFoundation(threeDeepRows(650), { outline: box(-800, -800, 800, 800) })))).toEqual([
    'edgeDistance',
  ]);
});
