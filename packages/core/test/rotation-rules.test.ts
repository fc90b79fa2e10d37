import { describe, expect, test } from 'vitest';
import { box, load, rows, violated } from './helpers/designs';
import { ancoplus, CAGES, checkSwiss, depth, dura, HEAD, ROUND, S_ELEMENTS, studs } from './helpers/rotation';

/** The rule holds for `at(within)`, and for `at(beyond)` fails the support. */
function expectLimit(rule, at, within, beyond, namesElements = true) {
  expect(at(within).rules.find((check) => check.rule === rule)?.holds).toBe(true);
  const result = at(beyond);
  expect(result.status).toBe('fail');
  expect(result.violations.find((violation) => violation.rule === rule).elements.length > 0).toBe(
    namesElements,
  );
}

describe.each(['sia262-2013', 'mc2010'])('links and studs to %s', (code) => {
  const withSteel = (reinforcement, properties) =>
    checkSwiss({ code, shape: ROUND, loads: load(300), reinforcement, properties });
  const links = (...pairs) => withSteel({ system: 'links', diameter: 10, rows: rows(...pairs) });
  const spaced = (d) => (s1) => withSteel(studs({ spacings: [s1] }), depth(d));
  const thick = (d) => (diameter) => withSteel(studs({ diameter }), depth(d));

  test.each([
    [
      'rowCount',
      (count) =>
        links(
          ...[
            [100, 12],
            [250, 12],
          ].slice(0, count),
        ),
      2,
      1,
    ],
    ['rowCount', (extraStuds) => withSteel(studs({ adjusted: [{ index: 3, extraStuds }] })), -4, -5],
    ['s0Min', (first) => withSteel(studs({ first })), 91, 90.9],
    ['s0Max', (first) => withSteel(studs({ first })), 195, 195.1],
    ['s1Max', spaced(160), 96, 96.1],
    ['s1Max', spaced(180), 118.8, 118.9],
    ['s1Max', spaced(340), 255, 255.1],
    ['s1Max', spaced(600), 300, 300.1],
    // 2π·275 / 5 = 346 and / 4 = 432, against 390.
    ['stFirst', (count) => links([100, count], [250, 12]), 5, 4],
    // 2π·425 / 7 = 381 and / 6 = 445, against 390.
    ['stSecond', (count) => links([100, 12], [250, count]), 7, 6],
    // 2π·575 / 5 = 723 and / 4 = 903, against 780.
    ['stBetween', (count) => links([100, 12], [250, 12], [400, count], [550, 12]), 5, 4],
    ['collision', (s1) => withSteel(studs({ spacings: [s1] })), 14, 13.9],
    [
      'edgeDistance',
      (x) =>
        checkSwiss({
          code,
          shape: ROUND,
          loads: load(300),
          reinforcement: studs(),
          outline: box(-9000, -9000, x, 9000),
        }),
      1217,
      1216,
    ],
    ['largestDiameter', thick(180), 14, 15],
    ['largestDiameter', thick(220), 16, 17],
    ['largestDiameter', thick(260), 18, 19],
    ['largestDiameter', thick(340), 20, 21],
    ['largestDiameter', thick(600), 25, 26],
    ['largestDiameter', thick(601), 30, 31],
  ])('%s (%#)', (rule, at, within, beyond) => expectLimit(rule, at, within, beyond));

  test('anchorageCover', () =>
    expectLimit('anchorageCover', (headCover) => withSteel(studs({ headCover })), 86.6, 86.7, false));

  test('one link in the first row does not stand in for it', () => {
    expect(violated(links([100, 1], [250, 12], [400, 12]))).toEqual(['stFirst']);
  });
});

describe('ancoPLUS', () => {
  const withRails = (changes, rest = {}) =>
    checkSwiss({
      code: 'sia262-2003',
      shape: ROUND,
      loads: load(700),
      reinforcement: ancoplus(changes),
      ...rest,
    });
  // From validation/separate/rotation.py: these loads give ν = 2.25, 2.5 and 3.
  const under = (V) => (changes) => withRails(changes, { loads: load(V) });
  const [light, at225, at25, at3] = [700, 1220.88, 1295.71, 1432.55].map(under);

  test.each([
    ['rowCount', (count) => light({ spacings: Array(count - 1).fill(160) }), 2, 1],
    ['studAngle', (angle) => light({ angle }), 90, 89],
    ['s0Min', (first) => light({ first }), 97.5, 97.4],
    ['s0Min', (first) => withRails({ first }, { properties: depth(230) }), 85, 84.9],
    ['s0Max', (first) => light({ first }), 156, 156.1],
    ['s0Max', (first) => at225({ first }), 126.6, 126.9],
    ['s0Max', (first) => at3({ first }), 100, 100.1],
    ['s0BuiltMin', (first) => light({ asBuilt: [{ index: 2, first }] }), 91, 90.9],
    ['s0BuiltMax', (first) => light({ asBuilt: [{ index: 2, first }] }), 117, 117.1],
    ['s0BuiltMax', (first) => light({ first: 150, asBuilt: [{ index: 2, first }] }), 150, 150.1],
    ['s1Inner', (s1) => light({ spacings: [160, s1] }), 195, 195.1],
    ['s1Inner', (s1) => at25({ spacings: [s1, 160] }), 175.4, 175.6],
    ['s1Inner', (s1) => at3({ spacings: [150, s1, 195] }), 156, 156.1],
    ['s1Outer', (s1) => at3({ spacings: [150, 150, s1] }), 195, 195.1],
    ['stSecond', (rails) => light({ rails, spacings: [155] }), 7, 6],
    // 36° between rails at r = 435 is 273 mm; 390 mm is 15.4° more.
    ['stSecond', (rotation) => light({ adjusted: [{ index: 2, rotation }] }), 15.3, 15.5],
    ['headTopMin', (height) => light({ height }), 245, 244],
    ['headTopMax', (height) => light({ height }), 250, 251],
    ['headCoverMin', (headCover) => light({ headCover }), 25, 24.9],
    ['headCoverMax', (headCover) => light({ headCover }), 43.3, 43.4],
    ['headCoverMax', (headCover) => at25({ headCover }), 34.6, 34.7],
    ['headCoverMax', (headCover) => at3({ headCover }), 26, 26.1],
    ['largestDiameter', (diameter) => light({ diameter }), 16, 20],
    ['collision', (s1) => light({ spacings: [s1] }), 48, 47.9],
    ['edgeDistance', (x) => withRails({}, { outline: box(-9000, -9000, x, 9000) }), 1214, 1213],
  ])('%s (%#)', (rule, at, within, beyond) => expectLimit(rule, at, within, beyond));

  test('a light load does not hide the limits of a heavy one', () => {
    const loads = [...load(700), { name: 'Heavy', V: 1400 }, { name: 'Light', V: 500 }];
    expect(violated(withRails({ first: 150 }, { loads }))).toContain('s0Max');
  });
});

describe('DURA', () => {
  const withParts = (parts) => checkSwiss({ shape: ROUND, loads: load(500), reinforcement: dura(parts) });
  const cages = (changes, head) => withParts({ cages: { ...CAGES, ...changes }, head });
  const legs = (changes) => withParts({ sElements: { ...S_ELEMENTS, ...changes } });
  const head = (changes) => withParts({ head: { ...HEAD, ...changes } });

  test.each([
    ['cageExtent', (extent) => cages({ extent }), 260, 259, false],
    ['cageExtent', (extent) => cages({ extent }, HEAD), 495, 494, false],
    ['cageSpacingMax', (spacing) => cages({ spacing }), 195, 196, false],
    ['cageSpacingMin', (spacing) => cages({ spacing }), 42, 41, false],
    ['largestDiameter', (diameter) => cages({ diameter }), 18, 20, false],
    ['legMiddleMin', (extent) => legs({ extent }), 190, 189, true],
    ['legMiddleMax', (extent) => legs({ extent }), 385, 386, true],
    ['legSpacing', (count) => legs({ legs: count }), 4, 3, true],
    // On a circle of 475 mm radius, 186 legs are 16.05 mm apart and 187 are 15.96 mm.
    ['collision', (count) => legs({ legs: count }), 186, 187, true],
    [
      'edgeDistance',
      (x) =>
        checkSwiss({
          shape: ROUND,
          loads: load(500),
          reinforcement: dura({ sElements: S_ELEMENTS }),
          outline: box(-9000, -9000, x, 9000),
        }),
      508,
      507,
      true,
    ],
    ['headHeight', (height) => head({ height }), 156, 155, false],
    ['headProjection', (cx) => head({ cx }), 1430, 1432, false],
    ['headTop', (height) => head({ height }), 235, 236, false],
  ])('%s (%#)', (rule, at, within, beyond, namesElements) =>
    expectLimit(rule, at, within, beyond, namesElements),
  );
});
