import {
  addOpening,
  addSupport,
  checkReading,
  readDesign,
  refOf,
  removeEntities,
  setField,
  STARTER_SHAPE,
} from '@punchline/document';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { firstSlab, floor, sync } from '../../document/test/helpers';
import { session } from './helpers';

const ACTIONS = [
  'load',
  'move',
  'rename',
  'spoil',
  'add',
  'remove',
  'undo',
  'open',
  'reshape',
  'cross',
  'close',
] as const;

test('after any edits by two people, the plan shows what a fresh reading and check give', () => {
  const step = fc.tuple(
    fc.constantFrom(...ACTIONS, 'open', 'reshape', 'reshape'),
    fc.nat(4),
    fc.nat(4),
    fc.boolean(),
  );
  fc.assert(
    fc.property(fc.array(step, { minLength: 12, maxLength: 12 }), (steps) => {
      const { anna, ben } = session(floor(4));
      for (const [action, index, value, isBen] of steps) {
        const { editor } = isBen ? ben : anna;
        const ref = firstSlab(editor.doc).supports[index]?.ref ?? 'supports/gone';
        if (action === 'undo') editor.travel('undo');
        editor.edit((doc) => {
          if (action === 'load') setField(doc, ref, ['loads'], [{ name: 'ULS', V: 200 * (value + 1) }]);
          if (action === 'move') setField(doc, ref, ['at'], [6000 * value + 900, 0]);
          if (action === 'rename') setField(doc, ref, ['id'], `C${value}`);
          if (action === 'spoil') setField(doc, ref, ['shape', 'cx'], 400 * (value - 2));
          if (action === 'add') addSupport(doc, firstSlab(doc).ref, [0, 3000 * value], STARTER_SHAPE);
          const opening = refOf(firstSlab(doc).fields.openings?.[index % 2]) ?? 'openings/gone';
          // From beside a column to beyond 6d, where it casts no shadow.
          const [x, y] = [6000 * (value % 4) + 400 + 350 * index, 0];
          const outline = [
            [x, y],
            [x + 400, y],
            [x + 400, y + 400],
            [x, y + 400],
          ];
          if (action === 'open') addOpening(doc, firstSlab(doc).ref, outline);
          if (action === 'reshape') setField(doc, opening, ['outline'], outline);
          if (action === 'cross')
            setField(
              doc,
              opening,
              ['outline'],
              [0, 2, 1, 3].map((corner) => outline[corner]),
            );
          if (action === 'close') removeEntities(doc, [opening]);
          if (action === 'remove') removeEntities(doc, [ref]);
        });
        const fresh = new Y.Doc();
        sync(anna.doc, fresh);
        const { reading, results, scene } = anna.editor.state;
        const summary = ({ id, status, utilisation }) => [id, status, utilisation];
        const expected = checkReading(readDesign(fresh)).supports.map(summary);
        expect(reading.file).toEqual(readDesign(fresh).file);
        expect(reading.slabs[0]!.supports.map((entry) => summary(results.get(entry.ref)!))).toEqual(expected);
        for (const { entry, result } of scene.supports) expect(result).toBe(results.get(entry.ref));
      }
    }),
    { seed: 3, numRuns: 20 },
  );
});

test('an opening rechecks the supports near it, and no others', () => {
  const { editor } = session(floor(3)).anna;
  const before = editor.state.results.values();
  editor.edit((doc) =>
    addOpening(doc, firstSlab(doc).ref, [
      [6600, 0],
      [7000, 0],
      [7000, 400],
    ]),
  );
  const after = editor.state.results.values();
  expect(after.map((result, index) => result === before[index])).toEqual([true, false, true]);
  expect(after[1]!.values.u1).toBeLessThan(before[1]!.values.u1!);
});
