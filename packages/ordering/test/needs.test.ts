import fc from 'fast-check';
import { expect, test } from 'vitest';
import { needsOf, purchaseOf } from '@punchline/ordering';
import { billOfCase, supplier, terms } from './helpers';

// Each slab takes 90 rods, 90 filling sets and 1.68 cartridges.
const bill = billOfCase('hilti-slab', ['A', 'B', 'C']);

function orderFor(from, earlier, slabs?, packSize = 1) {
  const packs = supplier('S', terms('rod', null, { packSize }));
  const lines = needsOf(from, earlier, slabs)
    .filter(({ toOrder }) => toOrder > 0)
    .map((need) => ({ ...need, wanted: need.toOrder, ...purchaseOf(need, need.toOrder, packs) }));
  return { state: 'sent', content: { lines }, deliveries: [] };
}
const open = (from, orders, slabs?) => needsOf(from, orders, slabs).map(({ toOrder }) => toOrder);

test('one slab’s order leaves the others’ need, less the rest of its packs', () => {
  const orders = [orderFor(bill, [], ['A'], 50)];
  expect(open(bill, orders, ['A'])).toEqual([0, 0, 0]);
  expect(open(bill, orders, ['B'])).toEqual([80, 90, 2]);
  expect(open(bill, orders)).toEqual([170, 180, 4]);
});

test('two slabs do not both count on the rest of one pack', () => {
  // 200 rods: 90 for A, 90 for B, and 20 of C's 90.
  const orders = [orderFor(bill, [], ['A'], 200)];
  expect([open(bill, orders, ['B'])[0], open(bill, orders, ['C'])[0]]).toEqual([0, 70]);
});

test('a later revision needs only the difference, slab by slab, and shows the surplus', () => {
  const orders = [orderFor(bill, [])];
  const later = billOfCase('hilti-slab', ['A', 'B', 'C'], ({ slabs: [a, b] }) => {
    a.supports[0].reinforcement.rows[0].count += 2;
    b.supports[0].reinforcement.rows[0].count += 3;
  });
  expect([open(later, orders, ['A'])[0], open(later, orders, ['C'])[0], open(later, orders)[0]]).toEqual([
    2, 0, 5,
  ]);

  const stainless = billOfCase(
    'hilti-slab',
    ['A'],
    ({ slabs: [a] }) => (a.supports[0].reinforcement.steel = 'A4'),
  );
  const byCode = needsOf(stainless, orders).map(({ code, toOrder, surplus }) => [code, [toOrder, surplus]]);
  expect(Object.fromEntries(byCode)).toEqual({
    'rod M12 8.8 L230': [0, 270],
    'filling-set M12 8.8': [0, 270],
    'rod M12 A4 L230': [90, 0],
    'filling-set M12 A4': [90, 0],
    'mortar 500ml': [0, 4],
  });
});

test('a renamed slab is not ordered again', () => {
  const orders = [orderFor(bill, [], ['A'])];
  expect(open(billOfCase('hilti-slab', ['Ground floor', 'B']), orders, ['Ground floor'])).toEqual([0, 0, 0]);
});

test('a cancelled order leaves what it delivered', () => {
  const deliveries = [{ lines: [{ code: 'rod M12 8.8 L230', quantity: 40 }] }];
  const orders = [{ ...orderFor(bill, [], ['A']), state: 'cancelled', deliveries }];
  expect(open(bill, orders, ['A'])).toEqual([50, 90, 2]);
  expect(open(bill, orders, ['B'])).toEqual([90, 90, 2]);
});

test('in whatever steps slabs are ordered and cancelled, the end is the bill and less than a pack', () => {
  const spared = billOfCase(
    'hilti-slab',
    ['A', 'B', 'C'],
    (design) => (design.bill = { assumptions: { spare: 0.07 } }),
  );
  const step = fc.record({ slabs: fc.subarray(['A', 'B', 'C'], { minLength: 1 }), cancel: fc.nat(6) });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 6 }), fc.integer({ min: 1, max: 120 }), (steps, packSize) => {
      const orders = [];
      for (const { slabs, cancel } of steps) {
        orders.push(orderFor(spared, orders, slabs, packSize));
        expect(open(spared, orders, slabs)).toEqual([0, 0, 0]);
        if (orders[cancel]) orders[cancel].state = 'cancelled';
      }
      for (const slab of ['C', 'A', 'B']) orders.push(orderFor(spared, orders, [slab], packSize));
      const [rods, sets, mortar] = needsOf(spared, orders).map(({ ordered }) => ordered);
      // 270 · 1.07 = 288.9, and 3 · 1.676 · 1.07 = 5.4.
      expect([rods, sets, mortar]).toEqual([Math.ceil(289 / packSize) * packSize, 289, 6]);
    }),
    { seed: 6, numRuns: 300 },
  );
});
