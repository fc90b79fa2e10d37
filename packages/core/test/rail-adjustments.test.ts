import { expect, test } from 'vitest';
import { box, load, violated } from './helpers/designs';
import { ancoplus, checkSwiss, EDGE, ROUND } from './helpers/rotation';

const withRails = (changes, rest = {}) =>
  checkSwiss(
    { code: 'sia262-2003', shape: ROUND, loads: load(500), reinforcement: ancoplus(changes), ...rest },
    {},
  );
const railOf = ({ elements }, index) => elements.filter((stud) => stud.index === index);
const bearing = ({ x, y }) => (Math.atan2(y, x) * 180) / Math.PI;

test('all rails turn together, and one turns further', () => {
  const result = withRails({ rotation: 10, adjusted: [{ index: 1, rotation: -5 }] });
  for (const [index, angle] of [
    [0, 10],
    [1, 41],
    [2, 82],
  ]) {
    expect(railOf(result, index).map(bearing)).toEqual(Array(6).fill(expect.closeTo(angle)));
  }
});

test('one rail is lengthened by its last spacing, and another shortened', () => {
  const result = withRails({
    adjusted: [
      { index: 0, extraStuds: 2 },
      { index: 5, extraStuds: -3 },
    ],
  });
  expect(railOf(result, 0).map(({ x }) => Math.round(x))).toEqual([
    275, 435, 595, 785, 975, 1165, 1355, 1545,
  ]);
  expect(railOf(result, 5)).toHaveLength(3);
  expect(result.status).toBe('pass');
});

test('a shortened rail leaves a gap, of which 4d counts', () => {
  const { values } = withRails({ adjusted: [{ index: 5, extraStuds: -4 }] });
  expect(values.uOut).toBeCloseTo(8 * 2 * 1165 * Math.sin(Math.PI / 10) + 1040 + Math.PI * 235, 1);
});

test('at an edge the rails stay on the slab and the outer perimeter runs to the edge', () => {
  const result = withRails({ rails: 6 }, { shape: { type: 'rectangle', cx: 300, cy: 300 }, outline: EDGE });
  // The outer ends lie on a line of 900 + 990π, every 668.4 mm from 334.2: at 1.98°, 40.66° and 79.34° of the arc.
  const ends = [1.979, 40.66, 79.341]
    .map((angle) => (angle * Math.PI) / 180)
    .map((a) => [150 + 990 * Math.sin(a), 150 + 990 * Math.cos(a)]);
  const chord = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const half = ends[0][0] + 150 + chord(ends[0], ends[1]) + chord(ends[1], ends[2]) + ends[2][1];
  expect(result.values.uOut).toBeCloseTo(2 * half + (Math.PI * 235) / 2, 0);
  expect(violated(result)).not.toContain('edgeDistance');
});

test('a trimmed rail stops before an edge', () => {
  const near = { outline: box(-9000, -9000, 800, 9000) };
  expect(violated(withRails({}, near))).toEqual(['edgeDistance']);
  const result = withRails({ trim: true }, near);
  expect(railOf(result, 0)).toHaveLength(3);
  expect(result.status).toBe('pass');
});

test('a rail in a shadow carries nothing, unless the rails avoid it', () => {
  const beside = { openings: [box(1300, -200, 1600, 200)] };
  const perRail = (0.9 * (260 / 180) * 201.06 * 434.78) / 1000;
  expect(withRails({}, beside).values.VRds).toBeCloseTo(9 * perRail, 1);
  expect(withRails({ avoidOpenings: true }, beside).values.VRds).toBeCloseTo(10 * perRail, 1);
});
