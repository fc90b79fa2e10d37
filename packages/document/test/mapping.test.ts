import type { Design } from '@punchline/core';
import {
  DOCUMENT_VERSION,
  type Fields,
  migrateDocument,
  previewEdits,
  readDesign,
  refOf,
  ROOT,
  seedDocument,
  setField,
  updateEntity,
  versionOf,
} from '@punchline/document';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { firstSlab, firstSupport, hiltiSlab, rowRef, rowsIn, sync, twoPeople } from './helpers';

const name = fc.constantFrom('id', 'a', 'b', 'a.b', 'a/b', 'a b', '$order', '%2e', 'ü');
const { fields } = fc.letrec<{ fields: Fields; value: unknown }>((tie) => ({
  fields: fc.dictionary(name, tie('value'), { maxKeys: 4, noNullPrototype: true }),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
      fc.string(),
      fc.boolean(),
    ),
    fc.array(fc.tuple(fc.integer(), fc.integer()), { maxLength: 3 }),
    tie('fields'),
    fc.array(tie('fields'), { maxLength: 4 }),
  ),
}));

function copyOf(doc: Y.Doc) {
  const copy = new Y.Doc();
  sync(doc, copy);
  return copy;
}

describe('round trip', () => {
  test('an example comes back valid and equal on another client', () => {
    expect(readDesign(twoPeople().ben.doc).design).toStrictEqual(hiltiSlab);
  });

  test('any fields come back, and so does any change of them, whatever the schema will be', () => {
    fc.assert(
      fc.property(fields, fields, (first, second) => {
        const doc = new Y.Doc();
        seedDocument(doc, first as Design);
        expect(readDesign(copyOf(doc)).file).toEqual(first);
        updateEntity(doc, ROOT, () => second);
        expect(readDesign(doc).file).toEqual(second);
        expect(readDesign(copyOf(doc)).file).toEqual(second);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('items keep their refs in any new order', () => {
    fc.assert(
      fc.property(fc.array(fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 })), (orders) => {
        const { doc } = twoPeople().anna;
        for (const order of orders) {
          const wanted = order.map((index) => rowsIn(doc)[index]);
          setField(doc, firstSupport(doc).ref, ['reinforcement', 'rows'], wanted);
          expect(rowsIn(copyOf(doc)).map(refOf)).toEqual(wanted.map(refOf));
        }
      }),
      { seed: 2, numRuns: 25 },
    );
  });

  test('a second seed is refused', () => {
    expect(() => seedDocument(twoPeople().anna.doc, hiltiSlab)).toThrow(/already/);
  });
});

describe('identity', () => {
  const [slab] = hiltiSlab.slabs;
  const supports = [slab!.supports![0]!, { ...slab!.supports![0]!, id: 'C2', at: [-4000, -4000] }];
  const design = {
    ...hiltiSlab,
    slabs: [
      { ...slab, supports },
      { ...slab, id: 'L2' },
    ],
  } as Design;

  test("a colleague's edit renews only what contains it", () => {
    const { anna, ben, merge } = twoPeople(design);
    const [before, rows] = [readDesign(anna.doc), rowsIn(anna.doc)];
    expect(readDesign(anna.doc)).toBe(before);
    setField(ben.doc, rowRef(ben.doc, 1), ['count'], 20);
    merge();
    const after = readDesign(anna.doc);
    expect(rowsIn(anna.doc).map((row, index) => row === rows[index])).toEqual([
      true,
      false,
      true,
      true,
      true,
      true,
    ]);
    expect(after.slabs[1]).toBe(before.slabs[1]);
    expect(after.slabs[0]!.supports[1]).toBe(before.slabs[0]!.supports[1]);
    expect(after.slabs[0]!.supports[0]!.support!.loads).toBe(before.slabs[0]!.supports[0]!.support!.loads);
  });

  test('renaming a slab keeps its outline, properties and supports', () => {
    const { doc } = twoPeople(design).anna;
    const before = firstSlab(doc).slab!;
    setField(doc, firstSlab(doc).ref, ['name'], 'Roof');
    for (const part of ['outline', 'properties', 'supports'] as const)
      expect(firstSlab(doc).slab![part]).toBe(before[part]);
  });

  test('a preview shares all but the edited row, and writes nothing', () => {
    const { doc } = twoPeople(design).anna;
    const before = readDesign(doc);
    const preview = previewEdits(before, [{ ref: rowRef(doc, 0), path: ['distance'], value: 95 }]);
    expect(preview.slabs[0]!.supports[0]).toMatchObject({
      ref: firstSupport(doc).ref,
      support: { reinforcement: { rows: { 0: { distance: 95, count: 12 } } } },
    });
    expect(preview.slabs[0]!.supports[1]).toBe(before.slabs[0]!.supports[1]);
    expect(readDesign(doc)).toBe(before);
  });
});

describe('format', () => {
  test('migrations run once each, in order, from the stored version', () => {
    const { doc } = twoPeople().anna;
    doc.getMap('meta').set('version', 2);
    const ran: number[] = [];
    const migrations = [1, 2, 3].map((number) => () => void ran.push(number));
    migrateDocument(doc, migrations);
    migrateDocument(doc, migrations);
    expect([ran, versionOf(doc)]).toEqual([[2, 3], 4]);
  });

  test('a newer document is left alone and is not valid', () => {
    const { doc } = twoPeople().anna;
    expect(readDesign(doc).design).toBeDefined();
    doc.getMap('meta').set('version', DOCUMENT_VERSION + 1);
    migrateDocument(doc);
    expect(versionOf(doc)).toBe(DOCUMENT_VERSION + 1);
    expect(readDesign(doc)).toMatchObject({ design: undefined, problems: [{ kind: 'version' }] });
  });
});
