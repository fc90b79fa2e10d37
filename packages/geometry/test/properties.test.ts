import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  absoluteMoment,
  bodyDistance,
  circleBody,
  contains,
  convexHull,
  differenceOf,
  direction,
  distance,
  distanceToBody,
  distanceToEdges,
  edgesOf,
  fanOf,
  flatten,
  insideMasks,
  intersectionOf,
  isSimple,
  loopAround,
  notchesOf,
  ORIGIN,
  outsideMasks,
  pathCentroid,
  pathLength,
  point,
  rectangleBody,
  rotate,
  shortestLineAround,
  signedArea,
  linesAround,
  stationAt,
  Surroundings,
  sweptArea,
  tidyPolygon,
  unionOf,
  wedgesOf,
} from '@punchline/geometry';

// Each expected value is a closed formula, or a sum over many small pieces.

const { PI } = Math;
const holds = (...parts) =>
  fc.assert(fc.property(...parts), { seed: 262, numRuns: 150 * Number(process.env.PROPERTY_RUNS ?? 1) });
/** On a coarse grid too, where lines touch edges and pass through corners exactly. */
const between = (min, max) =>
  fc.oneof(
    fc.integer({ min, max }),
    fc.integer({ min: Math.ceil(min / 100), max: Math.floor(max / 100) }).map((n) => 100 * n),
  );
const angle = fc
  .oneof(fc.constant(0), fc.integer({ min: -180, max: 180 }))
  .map((degrees) => (degrees * PI) / 180);
const offset = between(50, 900);
const box = (left, bottom, right, top) => [
  point(left, bottom),
  point(right, bottom),
  point(right, top),
  point(left, top),
];
const turned = (polygon, by) => polygon.map((corner) => rotate(corner, by));
const FAR = 30_000;

/** With its half sides, or its radius. */
const column = fc.oneof(
  fc
    .tuple(between(100, 600), between(100, 600))
    .map(([x, y]) => ({ body: rectangleBody(2 * x, 2 * y), x, y, r: 0 })),
  between(100, 500).map((r) => ({ body: circleBody(2 * r), x: 0, y: 0, r })),
);

test('a loop keeps its distance, and has the length and the area of Steiner’s formulas', () => {
  holds(column, offset, angle, ({ body, x, y, r }, by, turn) => {
    const moved = { ...body, corners: turned(body.corners, turn) };
    const loop = loopAround(moved, by);
    expect(pathLength(loop)).toBeCloseTo(4 * (x + y) + 2 * PI * (r + by), 6);
    expect(sweptArea(loop, point(77, -5))).toBeCloseTo(
      4 * x * y + 4 * (x + y) * (r + by) + PI * (r + by) ** 2,
      3,
    );
    for (const at of flatten(loop, 0.7)) expect(distanceToBody(moved, at)).toBeCloseTo(by, 6);
  });
});

test('near one or two edges, the shortest line is the least of the four textbook ones, however the plan is turned', () => {
  const gap = fc.oneof(between(0, 2500), fc.constant(FAR), fc.constant('touching'));
  holds(column, offset, gap, gap, angle, ({ body, x, y, r }, by, ...rest) => {
    const [right, top, turn] = rest.map((value) => (value === 'touching' ? by : value));
    const outline = turned(box(-FAR, -FAR, x + r + right, y + r + top), turn);
    const around = new Surroundings({ ...body, corners: turned(body.corners, turn) }, outline);
    const [quarter, toRight, toTop] = [(PI * (r + by)) / 2, 2 * x + r + right, 2 * y + r + top];
    const lengths = [
      4 * (x + y + quarter),
      2 * (y + quarter + toRight),
      2 * (x + quarter + toTop),
      quarter + toRight + toTop,
    ];
    const line = shortestLineAround(around, by);
    expect(pathLength(line.path)).toBeCloseTo(Math.min(...lengths), 3);
    expect(line.landings.length).toBe(Math.min(...lengths) < lengths[0] - 1e-3 ? 2 : 0);
    for (const { at, square } of line.landings) {
      expect(distanceToEdges(edgesOf(outline), at)).toBeLessThan(1e-4);
      expect(square).toBe(true);
    }
    for (const { path } of linesAround(around, by, [], 1400))
      expect(pathLength(path)).toBeGreaterThan(Math.min(...lengths) - 1e-3);
  });
});

test('a wide hole ends a line as an edge does', () => {
  holds(column, offset, between(0, 2000), ({ body, x, r }, by, gap) => {
    const lengthIn = (...ground) =>
      pathLength(shortestLineAround(new Surroundings(body, ...ground), by).path);
    const hole = box(x + r + gap, -9000, 9000, 9000).reverse();
    expect(lengthIn([], [hole])).toBeCloseTo(lengthIn(box(-FAR, -FAR, x + r + gap, FAR)), 3);
  });
});

/** A star-shaped outline around the origin, which is always simple. */
const star = fc
  .array(between(900, 5000), { minLength: 5, maxLength: 14 })
  .map((radii) =>
    tidyPolygon(radii.map((radius, place) => rotate(point(radius, 0), (2 * PI * place) / radii.length))),
  );

test('in any outline the shortest line stays inside, keeps its distance and is no longer than the loop', () => {
  holds(star, offset, (outline, by) => {
    const body = circleBody(300);
    fc.pre(distanceToEdges(edgesOf(outline), ORIGIN) > 150);
    const { path } = shortestLineAround(new Surroundings(body, outline), by);
    const length = pathLength(path);
    expect(length).toBeLessThan(2 * PI * (150 + by) + 1e-3);
    for (let step = 0.5; step < 40 && length > 0; step++) {
      const { at } = stationAt(path, (step * length) / 40);
      expect(distanceToBody(body, at)).toBeGreaterThan(by - 1e-4);
      expect(contains(outline, at) || distanceToEdges(edgesOf(outline), at) < 1e-4).toBe(true);
    }
  });
});

test('a fan hides its share of a circle, and what is hidden and what is left make the whole', () => {
  holds(between(700, 2000), between(100, 900), angle, offset, (gap, half, turn, by) => {
    const masks = wedgesOf(fanOf(turned(box(gap, -half, gap + 500, half), turn), ORIGIN), ORIGIN);
    const loop = loopAround(circleBody(200), by);
    const hidden = pathLength(insideMasks(loop, masks));
    expect(hidden).toBeCloseTo(2 * Math.atan(half / gap) * (100 + by), 4);
    expect(hidden + pathLength(outsideMasks(loop, masks))).toBeCloseTo(pathLength(loop), 4);
  });
});

test('a line’s centroid and ∫|e| dl agree with a sum over its pieces', () => {
  holds(column, offset, between(0, 400), angle, ({ body, x, r }, by, gap, turn) => {
    const { path } = shortestLineAround(new Surroundings(body, box(-FAR, -FAR, x + r + gap, FAR)), by);
    const piece = pathLength(path) / 400;
    const points = Array.from({ length: 400 }, (_, step) => stationAt(path, (step + 0.5) * piece).at);
    const sum = (of) => points.reduce((total, at) => total + of(at), 0);
    const [centroid, axis] = [pathCentroid(path), direction(turn)];
    expect(distance(centroid, point(sum(({ x }) => x) / 400, sum(({ y }) => y) / 400))).toBeLessThan(0.1);
    const moment = piece * sum((at) => Math.abs((at.x - centroid.x) * axis.x + (at.y - centroid.y) * axis.y));
    expect(absoluteMoment(path, centroid, axis) / moment).toBeCloseTo(1, 3);
  });
});

test('a hull is convex and holds its points, and two boxes are as far apart as their gaps say', () => {
  holds(star, between(0, 900), between(0, 900), (points, dx, dy) => {
    const hull = { corners: convexHull(points), radius: 0 };
    expect(pathLength(loopAround(hull, 10)) - pathLength(loopAround(hull, 0))).toBeCloseTo(20 * PI, 6);
    for (const at of points) expect(distanceToBody(hull, at)).toBeLessThan(1e-6);
    const other = rectangleBody(200, 200, point(200 + dx, 200 + dy));
    expect(bodyDistance(rectangleBody(200, 200), other)).toBeCloseTo(Math.hypot(dx, dy), 6);
  });
});

test('union, difference and intersection keep the area', () => {
  const areaOf = ({ outlines, holes }) =>
    outlines.reduce((sum, ring) => sum + signedArea(ring), 0) -
    holes.reduce((sum, ring) => sum + signedArea(ring), 0);
  holds(star, between(-3000, 3000), between(100, 4000), (outline, left, size) => {
    const other = box(left, -300, left + size, size);
    const common = areaOf(intersectionOf(outline, other));
    expect((areaOf(differenceOf(outline, [other])) + common) / signedArea(outline)).toBeCloseTo(1, 5);
    expect(
      areaOf(unionOf([outline, other], 0)) / (signedArea(outline) + signedArea(other) - common),
    ).toBeCloseTo(1, 5);
  });
});

test('a notch is found whole, wherever the outline starts, and a single re-entrant corner is none', () => {
  holds(
    between(-4000, 0),
    between(20, 3000),
    between(20, 4000),
    angle,
    fc.nat(7),
    (left, width, depth, turn, start) => {
      const [a, b, c, d] = box(left, -5000, left + width, depth - 5000);
      const [first, ...rest] = box(-5000, -5000, 5000, 5000);
      const outline = turned([first, a, d, c, b, ...rest], turn);
      const { filled, notches } = notchesOf([...outline.slice(start), ...outline.slice(0, start)]);
      expect(notches.map((notch) => Math.round(signedArea(notch)))).toEqual([width * depth]);
      expect(filled.length).toBe(4);
      expect(notchesOf(turned([d, c, b, ...rest.slice(0, 2), point(left, 5000)], turn)).notches).toEqual([]);
    },
  );
});

test('an outline and its notches make the filled outline, which is simple', () => {
  let found = 0;
  holds(star, (outline) => {
    const { filled, notches } = notchesOf(outline);
    found += notches.length;
    expect(isSimple(filled)).toBe(true);
    expect(
      [outline, ...notches].reduce((sum, part) => sum + signedArea(part), 0) / signedArea(filled),
    ).toBeCloseTo(1, 9);
  });
  expect(found).toBeGreaterThan(10);
});
