import { expect, test } from 'vitest';
import { validateDura } from '../dura';
import { summarise } from '../statistics';

const { cages, heads, bounds } = validateDura();

test.each(bounds)('$statement', ({ holds }) => expect(holds).toBe(true));

test('the tests give the figures of validation/separate/dura_tests.py', () => {
  expect([cages.tests.length, heads.tests.length]).toEqual([13, 7]);
  const figures = [cages.mean.mean, cages.mean.cov, cages.design.mean, heads.mean.mean, heads.design.mean];
  expect(figures).toEqual([0.9756, 0.0555, 1.6026, 1.1283, 1.8638].map((value) => expect.closeTo(value, 3)));
});

test('summarises a sample', () => {
  expect(summarise([3, 1, 2])).toEqual({ count: 3, mean: 2, cov: 0.5, fractile: 1.1, least: 1 });
});
