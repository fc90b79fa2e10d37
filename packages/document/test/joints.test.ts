import { designSchema } from '@punchline/core';
import { addJoint, checkReading, createJointChecker, readDesign, setField } from '@punchline/document';
import { expect, test } from 'vitest';
import example from '../../../examples/at-cisa-joints.json';
import { firstSlab, twoPeople } from './helpers';

const column = {
  id: 'C1',
  at: [0, 9000],
  shape: { type: 'circle', diameter: 400 },
  loads: [{ name: 'ULS', V: 100 }],
};
const design = designSchema.parse({ ...example, slabs: [{ ...example.slabs[0], supports: [column] }] });

function statuses(doc) {
  const { supports, joints } = checkReading(readDesign(doc));
  return [...supports, ...joints].map(({ id, status }) => `${id} ${status}`);
}

test.each([
  [['anchorage'], 'glued', 'anchorage'],
  [['loads', 0, 'parallel'], 'much', 'loads[0].parallel'],
  [['to'], undefined, 'to'],
])('an invalid %j stops its joint, and spares the other joint and the support', (path, value, field) => {
  const { doc } = twoPeople(design).anna;
  expect(statuses(doc)).toEqual(['C1 pass', 'J1 pass', 'J2 fail']);
  setField(doc, firstSlab(doc).joints[0].ref, path, value);
  expect(statuses(doc)).toEqual(['C1 pass', 'J1 out-of-scope', 'J2 fail']);
  const reading = readDesign(doc);
  expect(reading.design).toBeUndefined();
  expect(checkReading(reading).problems).toEqual([expect.stringContaining(`slabs[0].joints[0].${field}: `)]);
});

test('an invalid slab stops its joints, and an invalid support does not', () => {
  const { doc } = twoPeople(design).anna;
  setField(doc, firstSlab(doc).supports[0].ref, ['ke'], 2);
  expect(statuses(doc)).toEqual(['C1 out-of-scope', 'J1 pass', 'J2 fail']);
  setField(doc, firstSlab(doc).ref, ['properties', 'h'], -1);
  expect(statuses(doc)).toEqual(['C1 out-of-scope', 'J1 out-of-scope', 'J2 out-of-scope']);
});

test('an edit rechecks its own joint, and a change of the slab all', () => {
  const { doc } = twoPeople(design).anna;
  const check = createJointChecker();
  const before = [...check(readDesign(doc)).values()];
  setField(doc, firstSlab(doc).joints[1].ref, ['model'], '240-14-15Z');
  expect([...check(readDesign(doc)).values()].map((result, at) => result === before[at])).toEqual([
    true,
    false,
  ]);
  setField(doc, firstSlab(doc).ref, ['properties', 'fck'], 30);
  expect([...check(readDesign(doc)).values()].map(({ values }) => values.vRdParallel)).toEqual(
    [491.6, 724].map((value) => expect.closeTo(value)),
  );
});

test('two joints drawn at the same time are both kept, and marked while they share a label', () => {
  const { anna, ben, merge } = twoPeople(design);
  addJoint(anna.doc, firstSlab(anna.doc).ref, [0, 1000], [900, 1000]);
  addJoint(ben.doc, firstSlab(ben.doc).ref, [0, 2000], [900, 2000]);
  merge();
  expect(firstSlab(anna.doc).joints.map(({ problems }) => problems[0]?.kind)).toEqual([
    undefined,
    undefined,
    'duplicate',
    'duplicate',
  ]);
  expect(statuses(anna.doc).slice(0, 3)).toEqual(['C1 pass', 'J1 pass', 'J2 fail']);
});

test('a first joint takes a box that has its cover in the slab', () => {
  const properties = { h: 220, dx: 180, dy: 180, fck: 30 };
  const { doc } = twoPeople({ ...design, slabs: [{ id: 'L1', code: 'sia262-2013', properties }] }).anna;
  addJoint(doc, firstSlab(doc).ref, [0, 0], [3000, 0]);
  expect(firstSlab(doc).joints[0].joint.model).toBe('190-10-15');
  expect(statuses(doc)).toEqual(['J1 out-of-scope']);
});
