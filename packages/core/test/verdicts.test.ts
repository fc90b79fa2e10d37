import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkDesign, describeViolation, designSupport } from '@punchline/core';
import { expectValues, parsed } from './helpers/designs';
import { expectExplained } from './helpers/tex';

function open(name) {
  const json = JSON.parse(readFileSync(new URL(`verdicts/${name}.json`, import.meta.url), 'utf8'));
  const design = parsed(json);
  const { supports, joints } = checkDesign(design, { trace: true });
  const resultOf = (id) => [...supports, ...joints].find((result) => result.id === id);
  return { design, cases: Object.entries(json.expected), resultOf };
}

function expectTraced(result, { utilisation }) {
  if (utilisation) expectValues(result, { utilisation }, 0.005);
  for (const violation of result.violations) describeViolation(violation);
  if (result.utilisation !== null) expectExplained(result);
}

describe('a design that must not pass', () => {
  const { cases, resultOf } = open('must-not-pass');
  test.each(cases)('%s', (id, expected) => {
    expect(['fail', 'out-of-scope']).toContain(resultOf(id).status);
    expectTraced(resultOf(id), expected);
  });

  // The figures that the file gives in words.
  test.each([
    ['notch-din', 1.27],
    ['token-head', 1.38],
    ['atrium', 1.11],
    ['soil-above-load', 1.11],
    ['token-s-elements', 1.02],
    ['tiny-moment', 1.23],
    ['pad-span', 1.02],
    ['small-column-near-edge', 1.21],
  ])('%s is at %d', (id, utilisation) => expectValues(resultOf(id), { utilisation }, 0.01));
});

describe('an ordinary design gets a verdict', () => {
  const { design, cases, resultOf } = open('must-be-checked');
  test.each(cases)('%s', (id, expected) => {
    expect(expected.status.split(' or ')).toContain(resultOf(id).status);
    expectTraced(resultOf(id), expected);
  });

  test('and studs where it is near an edge', () => {
    const slab = design.slabs.find(({ id }) => id === 'studs-near-edge');
    expect(designSupport(slab, slab.supports[0], { system: 'studs' }).outcome).toBe('designed');
  });
});
