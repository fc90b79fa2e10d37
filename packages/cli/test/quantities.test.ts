import { expect, test } from 'vitest';
import { casePath, punchline } from './punchline';

test('quantities prints the bill as JSON', () => {
  const { status, stdout, stderr } = punchline(['quantities', casePath('hilti-footing'), '--json']);
  expect([status, stderr]).toEqual([0, '']);
  const system = 'hit-punching';
  expect(JSON.parse(stdout).lines).toMatchObject([
    { system, kind: 'rod', description: expect.stringMatching(/M24.*740 mm/), quantity: 132, unit: 'pcs' },
    { system, kind: 'filling-set', quantity: 132, unit: 'pcs' },
    { system, kind: 'mortar', quantity: 39, unit: 'cartridges' },
  ]);
});

test('the table says first that the design does not pass', () => {
  const { status, stdout } = punchline(['quantities', casePath('dura-cages')]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^! The design does not pass.*L1\/C1[^]*DURA cages/);
});

test('unusable input gives status 2', () => {
  const { status, stderr } = punchline(
    ['quantities', '-'],
    '{"format":"punchline/1","name":"","slabs":[],"bil":{}}',
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining('bil')]);
});
