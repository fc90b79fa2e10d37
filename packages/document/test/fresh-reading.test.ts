import { type Design, type Support } from '@punchline/core';
import {
  addOpening,
  addRow,
  addSlab,
  addSupport,
  answerQuestions,
  applyDesign,
  checkReading,
  createReadingChecker,
  type History,
  readDesign,
  refOf,
  removeEntities,
  setField,
  STARTER_SHAPE,
} from '@punchline/document';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { floor, twoPeople } from './helpers';

const numRuns = 12 * Number(process.env.PROPERTY_RUNS ?? 1);
const START: Design = floor(3, { reinforcement: { system: 'links', diameter: 10, rows: [] } });

type Command = (doc: Y.Doc, on: { slab: string; ref: string; support: Support }, n: number) => unknown;

const EDITS: Record<string, Command> = {
  force: (doc, { ref }, n) => setField(doc, ref, ['loads', 0, 'V'], 100 + n),
  spoil: (doc, { ref }, n) => setField(doc, ref, ['beta'], n % 2 ? -1 : undefined),
  spoilSlab: (doc, { slab }, n) => setField(doc, slab, ['properties', 'h'], n % 3 ? 250 + n : -1),
  move: (doc, { ref }, n) => setField(doc, ref, ['at'], [900 * (n % 4), 0]),
  label: (doc, { ref }, n) => setField(doc, ref, ['id'], `C${1 + (n % 4)}`),
  labelSlab: (doc, { slab }, n) => setField(doc, slab, ['id'], `L${1 + (n % 2)}`),
  row: (doc, { ref }, n) => addRow(doc, ref, 100 + 10 * n),
  add: (doc, { slab }, n) => addSupport(doc, slab, [0, 3000 * n], STARTER_SHAPE),
  addSlab: (doc) => addSlab(doc, 'en1992'),
  opening: (doc, { slab, support: { at } }) =>
    addOpening(doc, slab, [
      [at[0] + 400, at[1]],
      [at[0] + 600, at[1]],
      [at[0] + 600, at[1] + 200],
    ]),
  remove: (doc, { ref }) => removeEntities(doc, [ref]),
  removeLoad: (doc, { support }) => removeEntities(doc, [refOf(support.loads[0]) ?? 'none']),
  removeSlab: (doc, { slab }) => removeEntities(doc, [slab]),
  restore: (doc) => applyDesign(doc, START),
  answer: (doc, _, n) => {
    const [question] = readDesign(doc).questions;
    if (question) answerQuestions(doc, [{ question, choice: n % question.choices.length }]);
  },
};

function edit(history: History, action: string, which: number, n: number, isDropped: boolean) {
  const dropped = new Error('Dropped');
  try {
    history.step((doc) => {
      const all = readDesign(doc).slabs.flatMap((slab) =>
        slab.supports.map(({ ref, fields }) => ({ slab: slab.ref, ref, support: fields as Support })),
      );
      const on = all[which % all.length];
      if (!on) applyDesign(doc, START);
      else if (action !== 'force' || on.support.loads[0]) EDITS[action]!(doc, on, n);
      // What is read of a step must not outlive it.
      readDesign(doc);
      if (isDropped) throw dropped;
    });
  } catch (error) {
    if (error !== dropped) throw error;
  }
}

test('after any edits, dropped steps, undo and merges, a document reads and checks as a fresh copy does', () => {
  const action = fc.constantFrom(...Object.keys(EDITS), 'undo', 'undo', 'undo', 'redo', 'merge', 'merge');
  const steps = fc.array(fc.tuple(fc.nat(1), action, fc.nat(5), fc.nat(4)), { minLength: 30, maxLength: 30 });
  const property = fc.property(steps, (all) => {
    const { anna, ben, merge } = twoPeople(START);
    const people = [anna, ben].map((person) => ({ ...person, check: createReadingChecker() }));
    for (const [n, [who, name, which, manner]] of all.entries()) {
      const { doc, history, check } = people[who]!;
      if (name === 'merge') merge();
      else if (name === 'undo' || name === 'redo') history[name]();
      else edit(history, name, which, n, manner === 0);
      // Changes also pile up between two readings.
      if (manner === 1) continue;
      const copy = new Y.Doc();
      Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
      const [reading, fresh] = [readDesign(doc), readDesign(copy)];
      expect(reading).toEqual(fresh);
      const verdicts = ({
        status,
        utilisation,
        violations,
      }: ReturnType<typeof checkReading>['supports'][0]) => [status, utilisation, violations] as const;
      const results = check(reading);
      const refs = reading.slabs.flatMap(({ supports }) => supports.map(({ ref }) => ref));
      expect(refs.map((ref) => verdicts(results.get(ref)!))).toEqual(
        checkReading(fresh).supports.map(verdicts),
      );
    }
  });
  fc.assert(property, { seed: 21, numRuns, endOnFailure: true });
});
