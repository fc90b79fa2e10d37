import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareResults, type Outcome } from '../checks/compare-results';
import { cleanProduct, numberText, parseNumber } from '@punchline/exchange';

test.each([
  ['0,5', 0.5],
  ['.5', 0.5],
  [' 12, ', 12],
  ["1'250", 1250],
  ['1’250.5', 1250.5],
  ['1\u202f250,5', 1250.5],
  ['1,250.5', 1250.5],
  ['1.250,5', 1250.5],
  ['1,250,000', 1_250_000],
  ['0,125', 0.125],
  ['1250,125', 1250.125],
  ['565.125', 565.125],
  ['−75', -75],
  ['+3', 3],
  ['-0', 0],
  ['1e3', 1000],
])('%j is %d', (text, value) => {
  expect(parseNumber(text, true)).toEqual({ kind: 'number', value });
});

test.each(['abc', '12 kN', '1,2,3', "12'50", '1 2', '--1', '-', '0x10', 'Infinity', '1e999', '1.25.0'])(
  '%j is refused',
  (text) => {
    expect(parseNumber(text, true)).toEqual({ kind: 'unreadable' });
  },
);

test.each([
  ['1,250', '1250', '1,25'],
  ['5.700', '5700', '5.7'],
  ['-12,345', '-12345', '-12,3450'],
  ['10,000', '10000', '10'],
  ['120.000', '120000', '120'],
])('%j is ambiguous as a load, and both suggestions are clear', (text, whole, decimal) => {
  expect(parseNumber(text, true)).toEqual({ kind: 'ambiguous', whole, decimal });
  expect([whole, decimal].map((clear) => parseNumber(clear, true).kind)).toEqual(['number', 'number']);
});

test('a ratio has no thousands, and goes to percent and back without noise', () => {
  expect(parseNumber('1,225', false)).toEqual({ kind: 'number', value: 1.225 });
  expect([cleanProduct(0.0112, 100), cleanProduct(1.225, 0.01)]).toEqual([1.12, 0.01225]);
});

test('what a field shows reads back as the same number', () => {
  const number = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -1e5, max: 1e5 }).map((n) => n / 1000),
  );
  fc.assert(
    fc.property(number, (value) => {
      for (const mark of '.,') {
        expect(parseNumber(numberText(value, true, mark), true)).toEqual({
          kind: 'number',
          value: value + 0,
        });
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("the server's result differs by status, by utilisation, or by being missing", () => {
  const ours: Outcome = { slab: 'L1', id: 'C1', status: 'pass', utilisation: 0.9 };
  const agrees = (...theirs: Outcome[]) => compareResults(theirs, [ours]).every((pair) => pair.agrees);
  expect(agrees({ ...ours, utilisation: 0.9 + 1e-14 })).toBe(true);
  expect([
    agrees(),
    agrees({ ...ours, status: 'fail' }),
    agrees({ ...ours, utilisation: 0.901 }),
    agrees(ours, { ...ours, id: 'C2' }),
  ]).toEqual([false, false, false, false]);
});
