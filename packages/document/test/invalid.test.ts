import type { Design } from '@punchline/core';
import {
  addSupport,
  checkReading,
  createReadingChecker,
  getAt,
  readDesign,
  removeEntities,
  setField,
  STARTER_SHAPE,
  supportIn,
} from '@punchline/document';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { firstSlab, firstSupport, floor, hiltiSlab, rowRef, twoPeople } from './helpers';

const slab = hiltiSlab.slabs[0]!;
const light = { id: 'C2', at: [-4000, -4000], shape: STARTER_SHAPE, loads: [{ name: 'ULS', V: 100 }] };
const twoSupports = { ...hiltiSlab, slabs: [{ ...slab, supports: [...slab.supports!, light] }] } as Design;
const statuses = (doc: Y.Doc) => checkReading(readDesign(doc)).supports.map(({ status }) => status);

test('both supports pass to begin with, and an edit rechecks only its own', () => {
  const { doc } = twoPeople(twoSupports).anna;
  expect(statuses(doc)).toEqual(['pass', 'pass']);
  const check = createReadingChecker();
  const before = [...check(readDesign(doc)).values()];
  setField(doc, rowRef(doc, 0), ['count'], 13);
  expect([...check(readDesign(doc)).values()].map((result, index) => result === before[index])).toEqual([
    false,
    true,
  ]);
});

test.each([
  [['reinforcement', 'rows', 2, 'count'], 1e9, 'reinforcement.rows[2].count'],
  [['loads', 1], { name: 'Snow', V: 'much' }, 'loads[1].V'],
  [['loads', 0, 'Vx'], 900, 'loads[0].Vx'],
])('an invalid %j stops its support, stays in the file, and spares the other', (path, value, field) => {
  const { doc } = twoPeople(twoSupports).anna;
  setField(doc, firstSupport(doc).ref, path, value);
  const reading = readDesign(doc);
  expect(statuses(doc)).toEqual(['out-of-scope', 'pass']);
  expect(reading.design).toBeUndefined();
  expect(getAt(reading.file, ['slabs', 0, 'supports', 0, ...path])).toEqual(value);
  expect(checkReading(reading).problems).toEqual([
    expect.stringContaining(`slabs[0].supports[0].${field}: `),
  ]);
});

test('entries outlast their neighbours’ edits, and follow a label that gains and loses a twin', () => {
  const { doc } = twoPeople(floor(4)).anna;
  const [first, second, third, fourth] = firstSlab(doc).supports;
  const validity = () => firstSlab(doc).supports.map(({ support }) => support !== undefined);
  setField(doc, third!.ref, ['id'], 'C2');
  expect(validity()).toEqual([true, false, false, true]);
  const twin = firstSlab(doc).supports[1];
  removeEntities(doc, [first!.ref]);
  expect(supportIn(firstSlab(doc), second!.ref)).toBe(twin);
  setField(doc, third!.ref, ['id'], 'C3');
  expect(validity()).toEqual([true, true, true]);
  expect(supportIn(firstSlab(doc), fourth!.ref)).toBe(fourth);
});

test('an invalid opening stops every support of its slab', () => {
  const { doc } = twoPeople(twoSupports).anna;
  setField(doc, firstSlab(doc).ref, ['openings'], [{ id: 'O1', outline: [[0, 0]] }]);
  expect(statuses(doc)).toEqual(['out-of-scope', 'out-of-scope']);
});

test('an invalid support is still in its neighbour’s way, and one without a place may be', () => {
  for (const at of [[-3500, -4000], 'lost']) {
    const { doc } = twoPeople(twoSupports).anna;
    setField(doc, firstSupport(doc).ref, ['beta'], 0);
    setField(doc, firstSupport(doc).ref, ['at'], at);
    expect(statuses(doc)).toEqual(['out-of-scope', 'out-of-scope']);
  }
});

test('a stray field shows as the cause, and can be removed', () => {
  const { doc } = twoPeople().anna;
  const { ref } = firstSupport(doc);
  setField(doc, ref, ['shape'], { type: 'circle', diameter: 450, cx: 500 });
  expect(firstSupport(doc).problems).toMatchObject([{ kind: 'unknown-field', path: ['shape', 'cx'] }]);
  setField(doc, ref, ['shape', 'cx'], undefined);
  expect(readDesign(doc).design).toBeDefined();
});

test('two supports placed at the same time are both kept, and marked while they share a label', () => {
  const { anna, ben, merge } = twoPeople();
  addSupport(anna.doc, firstSlab(anna.doc).ref, [-4000, 0], STARTER_SHAPE);
  addSupport(ben.doc, firstSlab(ben.doc).ref, [0, -4000], STARTER_SHAPE);
  merge();
  expect(firstSlab(anna.doc).supports.map(({ problems }) => problems[0]?.kind)).toEqual([
    undefined,
    'duplicate',
    'duplicate',
  ]);
});

test.each<[string, (root: Y.Map<unknown>) => unknown]>([
  ['text in place of a slab', (root) => root.set('slabs/x', new Y.Text('slab'))],
  ['an empty slab', (root) => root.set('slabs/x', new Y.Map())],
  ['bytes as the name', (root) => root.set('name', new Uint8Array(3))],
  ['a prototype key', (root) => root.set('__proto__.polluted', 1)],
  ['a very deep key', (root) => root.set('a.'.repeat(50_000), 1)],
  ['a version that is none', (root) => root.set('name#1.0', { id: 7, turns: 'x' })],
  ['nothing at all', (root) => root.clear()],
])('%s is read, checked and exported without an exception', (_, write) => {
  const { doc } = twoPeople().anna;
  write(doc.getMap('design'));
  const reading = readDesign(doc);
  expect(reading.design).toBeUndefined();
  expect(checkReading(reading).problems).not.toEqual([]);
  expect(JSON.parse(JSON.stringify(reading.file))).toEqual(reading.file);
  expect({}).not.toHaveProperty('polluted');
});
