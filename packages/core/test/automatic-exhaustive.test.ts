import { expect, test } from 'vitest';
import { checkSupport, designSupport } from '@punchline/core';
import { overloaded, steps } from './helpers/automatic';
import { box, circle, rectangle } from './helpers/designs';

// These searches know nothing of the design's algorithms: they only ask the ordinary check.

const PLACES = {
  interior: { shape: circle(300) },
  edge: { shape: rectangle(300, 300), outline: box(-9000, -9000, 150, 9000) },
};

function compare(code, place, overload, system) {
  const slab = overloaded(overload, { code, ...PLACES[place] });
  const [support] = slab.supports;
  const proposal = designSupport(slab, support, { system });
  expect(proposal.outcome).toBe('designed');
  const check = (reinforcement) =>
    checkSupport(slab, { ...support, reinforcement: { system, ...reinforcement } });
  return { proposal, count: proposal.result.elements.length, check };
}

/** Every list of `length` spacings. */
const sequences = (choices, length) =>
  length === 0
    ? [[]]
    : sequences(choices, length - 1).flatMap((rest) => choices.map((first) => [first, ...rest]));

/** Under EN 1992 a row's faults are its own, so each row is filled up until none is blamed on it. */
function filledRows(check, size, distances, most) {
  const rows = distances.map((distance) => ({ distance, count: 4 }));
  while (rows.reduce((sum, { count }) => sum + count, 0) <= most) {
    const result = check({ ...size, rows });
    if (result.status === 'pass') return result.elements.length;
    const mendable = result.violations.filter(({ rule }) =>
      /^(rowSteel|st(In|Out)side|crackSteel)$/.test(rule),
    );
    if (mendable.length < result.violations.length) break;
    const own = mendable.filter(({ rule }) => rule !== 'crackSteel');
    const blamed =
      own.length > 0 ? own.flatMap(({ elements }) => elements.map((id) => result.elements[id].row)) : [0];
    for (const row of new Set(blamed)) rows[row].count++;
  }
  return Infinity;
}

const rods = (size) => ({ size, steel: '8.8', drilling: 'hammer-guided' });

test.each([
  ['din-en1992', 'interior', 1.08, 'hit-punching', [rods('M12'), rods('M16')]],
  ['din-en1992', 'edge', 1.05, 'hit-punching', [rods('M12'), rods('M16')]],
  ['en1992-2004', 'interior', 1.3, 'links', [{ diameter: 10 }, { diameter: 12 }, { diameter: 16 }]],
])('no uneven rows are fewer or lighter: %s, %s, × %d, %s', (code, place, overload, system, sizes) => {
  const { proposal, count, check } = compare(code, place, overload, system);
  const chosen = sizes.findIndex(
    ({ size, diameter }) =>
      (size ?? diameter) === (proposal.reinforcement.size ?? proposal.reinforcement.diameter),
  );
  const least = sizes.map(() => Infinity);
  for (const spacings of [1, 2, 3].flatMap((length) => sequences(steps(75, 150, 15), length))) {
    for (const first of [60, 80, 100]) {
      let reached = 0;
      const distances = [first, ...spacings].map((spacing) => (reached += spacing));
      sizes.forEach(
        (size, index) =>
          (least[index] = Math.min(least[index], filledRows(check, size, distances, count + 6))),
      );
    }
  }
  expect(Math.min(...least)).toBeLessThan(Infinity);
  expect(Math.min(...least)).toBeGreaterThanOrEqual(count);
  for (const lighter of least.slice(0, Math.max(0, chosen))) expect(lighter).toBeGreaterThan(count);
});

test.each([
  ['en1992-2004', 'interior', 1.35, 'studs'],
  ['din-en1992', 'edge', 1.1, 'studs'],
  ['sia262-2013', 'interior', 1.35, 'studs'],
  ['mc2010', 'edge', 1.3, 'studs'],
  ['sia262-2003', 'interior', 1.4, 'ancoplus'],
  ['sia262-2003', 'edge', 1.3, 'ancoplus'],
])('no even rails have fewer or lighter studs: %s, %s, × %d, %s', (code, place, overload, system) => {
  const { proposal, count, check } = compare(code, place, overload, system);
  const passing = [];
  for (const studs of steps(2, 6)) {
    for (const rails of steps(3, (count + 4) / studs)) {
      for (const first of steps(60, 150, 15)) {
        for (const spacing of steps(50, 150, 10)) {
          const layout = { rails, first, spacings: Array(studs - 1).fill(spacing) };
          const diameter =
            check({ ...layout, diameter: 16 }).status === 'pass' &&
            [10, 12, 14, 16].find((size) => check({ ...layout, diameter: size }).status === 'pass');
          if (diameter) passing.push({ count: rails * studs, diameter });
        }
      }
    }
  }
  expect(passing.length).toBeGreaterThan(0);
  const isBetter = (other) =>
    other.count < count || (other.count === count && other.diameter < proposal.reinforcement.diameter);
  expect(passing.filter(isBetter)).toEqual([]);
});
