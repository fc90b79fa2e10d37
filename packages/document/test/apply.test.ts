import type { Design } from '@punchline/core';
import {
  addSupport,
  applyDesign,
  applySlab,
  applySupports,
  readDesign,
  refOf,
  removeEntities,
  setField,
  STARTER_SHAPE,
} from '@punchline/document';
import { expect, test } from 'vitest';
import { firstSlab, floor, twoPeople } from './helpers';

const design = floor(3);

function changed(change: (supports: NonNullable<Design['slabs'][0]['supports']>) => void) {
  const copy = JSON.parse(JSON.stringify(design)) as Design;
  change(copy.slabs[0]!.supports!);
  return copy;
}

test('an equal design writes nothing', () => {
  const { anna } = twoPeople(design);
  anna.history.step((doc) =>
    applyDesign(
      doc,
      changed(() => {}),
    ),
  );
  expect(anna.history.canUndo).toBe(false);
});

test('a changed design is one undo step, and keeps what is unchanged', () => {
  const { anna } = twoPeople(design);
  const before = firstSlab(anna.doc).supports;
  const next = changed((supports) => {
    supports.shift();
    supports[0]!.loads.unshift({ name: 'Fire', V: 300 });
  });
  anna.history.step((doc) => applyDesign(doc, next));
  const after = firstSlab(anna.doc).supports;
  expect(readDesign(anna.doc).design).toEqual(next);
  expect(after[1]).toBe(before[2]);
  expect(after[0]!.ref).toBe(before[1]!.ref);
  expect(refOf(after[0]!.support!.loads[1])).toBe(refOf(before[1]!.support!.loads[0]));
  anna.history.undo();
  expect([readDesign(anna.doc).design, anna.history.canUndo]).toEqual([design, false]);
});

test('with its base, a changed design spares the edits made since', () => {
  const { doc } = twoPeople(design).anna;
  const base = readDesign(doc).file;
  const [first, second, third] = firstSlab(doc).supports;
  setField(doc, first!.ref, ['id'], 'A1');
  setField(doc, second!.ref, ['shape', 'cx'], 500);
  removeEntities(doc, [third!.ref]);
  addSupport(doc, firstSlab(doc).ref, [0, 9000], STARTER_SHAPE);
  const next = changed((supports) => {
    for (const support of supports) support.loads[0]!.V = 111;
    supports.push({ ...supports[0]!, id: 'New' });
  });
  applyDesign(doc, next, base);
  expect(firstSlab(doc).slab!.supports).toMatchObject([
    { id: 'A1', loads: [{ V: 111 }] },
    { id: 'C2', shape: { cx: 500 }, loads: [{ V: 111 }] },
    { at: [0, 9000], loads: [] },
    { id: 'New' },
  ]);
  expect(firstSlab(doc).supports[0]!.ref).toBe(first!.ref);
});

test('a support that was changed or deleted meanwhile is skipped', () => {
  const { doc } = twoPeople(design).anna;
  const changes = firstSlab(doc).supports.map(({ ref, support }) => ({
    ref,
    before: support!,
    after: { ...support!, reinforcement: undefined },
  }));
  const [first, second, third] = changes.map(({ ref }) => ref);
  setField(doc, second!, ['loads', 0, 'V'], 900);
  removeEntities(doc, [third!]);
  expect(applySupports(doc, changes)).toEqual({ applied: [first], skipped: [second, third] });
  expect(firstSlab(doc).slab!.supports!.map((each) => 'reinforcement' in each)).toEqual([false, true]);
});

test('supports that swap their labels stay the same ones, and a colleague’s edit finds its own', () => {
  const { anna, ben, merge } = twoPeople(design);
  const { slab, supports: before } = firstSlab(anna.doc);
  const labels = new Map([
    ['C1', 'C2'],
    ['C2', 'C1'],
  ]);
  const supports = slab!.supports!.map((support) => ({
    ...support,
    id: labels.get(support.id) ?? support.id,
  }));
  applySlab(anna.doc, structuredClone({ ...slab!, supports }), slab!, labels);
  setField(ben.doc, before[0]!.ref, ['loads', 0, 'V'], 700);
  merge();
  const [first, second] = firstSlab(anna.doc).slab!.supports!;
  expect(first).toMatchObject({ id: 'C2', at: before[0]!.support!.at, loads: [{ V: 700 }] });
  expect(second).toEqual({ ...before[1]!.support, id: 'C1' });
});
