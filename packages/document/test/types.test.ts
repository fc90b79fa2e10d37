import type { HitPunching } from '@punchline/core';
import { addRow, readDesign, refOf, removeEntities, setField } from '@punchline/document';
import { expect, test } from 'vitest';
import { firstSlab, floor, twoPeople } from './helpers';

/** C1 to C3 are of type A, and C4 of none. */
function typed() {
  const design = floor(4, { type: 'A' });
  delete design.slabs[0]!.supports![3]!.type;
  const people = twoPeople(design);
  const { doc, history } = people.anna;
  const refs = firstSlab(doc).supports.map(({ ref }) => ref);
  const supports = () => firstSlab(doc).slab!.supports!;
  const rods = () => supports().map((support) => support.reinforcement as HitPunching);
  const set = (index: number, path: (string | number)[], value: unknown) =>
    history.step(() => setField(doc, refs[index]!, path, value));
  return { ...people, design, doc, history, refs, supports, rods, set };
}
const ROWS = ['reinforcement', 'rows'];

test("an edit of one member's layout goes to all, in one undo step", () => {
  const { doc, design, history, rods, set } = typed();
  set(1, [...ROWS, 0, 'count'], 20);
  expect(rods().map(({ rows }) => rows[0]!.count)).toEqual([20, 20, 20, 12]);
  history.undo();
  expect([readDesign(doc).design, history.canUndo]).toEqual([design, false]);
  set(0, ['reinforcement'], undefined);
  expect(rods().map(Boolean)).toEqual([false, false, false, true]);
});

test('site data stays with its support, and with its row when rows come and go', () => {
  const { doc, history, refs, rods, set } = typed();
  const asBuilt = [{ index: 0, at: [6400, 0] }];
  set(1, [...ROWS, 2, 'asBuilt'], asBuilt);
  set(1, ['reinforcement', 'abandonedHoles'], [[6500, 0]]);
  set(0, [...ROWS, 2, 'moved'], [{ index: 1, by: [10, 0] }]);
  const measured = refOf(rods()[1]!.rows[2]);
  history.step(() => removeEntities(doc, [refOf(rods()[0]!.rows[0])!]));
  history.step(() => [addRow(doc, refs[0]!, 100), addRow(doc, refs[0]!, 150)]);
  expect(rods().map(({ rows }) => rows.length)).toEqual([7, 7, 7, 6]);
  expect(rods()[1]!.rows[3]).toEqual({ distance: 320, count: 14, asBuilt });
  expect(refOf(rods()[1]!.rows[3])).toBe(measured);
  expect(rods()[2]!.rows[3]).toEqual({ distance: 320, count: 14 });
  expect(rods().map((each) => each.abandonedHoles)).toEqual([undefined, [[6500, 0]], undefined, undefined]);
});

test('loads are not shared, a support that leaves is on its own, and one that joins takes the layout', () => {
  const { supports, rods, set } = typed();
  set(0, ['loads', 0, 'V'], 100);
  expect(supports()[1]!.loads[0]!.V).toBe(565);
  set(0, ['type'], undefined);
  set(1, ['reinforcement', 'size'], 'M16');
  expect(rods().map(({ size }) => size)).toEqual(['M12', 'M16', 'M16', 'M12']);
  set(3, ['type'], 'A');
  expect(rods().map(({ size }) => size)).toEqual(['M12', 'M16', 'M16', 'M16']);
});

test('members that get different layouts in one step keep them, and leave the type', () => {
  const { doc, history, refs, supports, rods } = typed();
  history.step(() => {
    setField(doc, refs[0]!, ['reinforcement', 'size'], 'M16');
    setField(doc, refs[1]!, ['reinforcement', 'size'], 'M20');
  });
  expect(rods().map(({ size }) => size)).toEqual(['M16', 'M20', 'M12', 'M12']);
  expect(supports().map(({ type }) => type)).toEqual([undefined, undefined, 'A', undefined]);
});

test('two people who edit different members at once end with one layout', () => {
  const { ben, merge, refs, rods, set } = typed();
  set(0, [...ROWS, 0, 'count'], 20);
  ben.history.step((doc) => {
    setField(doc, refs[2]!, [...ROWS, 0, 'count'], 16);
    setField(doc, refs[2]!, [...ROWS, 1, 'count'], 22);
  });
  merge();
  expect([rods()[1], rods()[2], rods()[0]!.rows[1]!.count]).toEqual([rods()[0], rods()[0], 22]);
});
