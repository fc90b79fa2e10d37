import { readDesign } from '@punchline/document';
import { parseNumber, readClipboard } from '@punchline/exchange';
import { expect, test } from 'vitest';
import { firstSlab, floor, twoPeople } from '../../../packages/document/test/helpers';
import type { ColumnId } from '../table/columns';
import { applyPlan, planEdits } from '../table/edits';
import { type Mapping, planPaste, proposeMapping, withoutBlankEnd } from '../table/paste';

/** C1 to C3, each with the case ULS: V = 565, Mx = 75, My = 73. */
function open(design = floor(3)) {
  const { doc, history } = twoPeople(design).anna;
  function paste(text: string, column?: ColumnId, choices: Partial<Mapping> = {}) {
    const [slab, cells] = [firstSlab(doc), withoutBlankEnd(readClipboard(text))];
    const lines = slab.supports.map((entry) => ({ key: entry.ref, entry, load: 0 }));
    const mapping = { ...proposeMapping(slab, cells, column, (id) => id), ...choices };
    const plan = planPaste(slab, cells, mapping, lines, (_, choice) => choice);
    if (plan.faults.length === 0) history.step(() => applyPlan(doc, slab, plan));
    return plan.faults.map(
      ({ line, column: id, reason }) => `${line} ${id} ${typeof reason === 'string' ? reason : reason.kind}`,
    );
  }
  const supports = () => firstSlab(doc).slab!.supports!;
  return { doc, history, design, paste, supports, loads: () => supports().map(({ loads }) => loads) };
}

test('lines with labels find their supports and cases in any order, as one undo step', () => {
  const { doc, history, design, paste, loads } = open();
  expect(
    paste("V_Ed [kN]\tLoad case\tSupport\tMx\tNote\r\n1'250\tULS\tC3\t\tx\r\n\r\n300,5\tFire\tC1\t-12\t\r\n"),
  ).toEqual([]);
  expect(loads()).toEqual([
    [
      { name: 'ULS', V: 565, Mx: 75, My: 73 },
      { name: 'Fire', V: 300.5, Mx: -12 },
    ],
    [{ name: 'ULS', V: 565, Mx: 75, My: 73 }],
    [{ name: 'ULS', V: 1250, My: 73 }],
  ]);
  history.undo();
  expect([readDesign(doc).design, history.canUndo]).toEqual([design, false]);
});

test('cells without labels go down from the current one, and a blank line keeps its place', () => {
  const { paste, loads } = open();
  expect(paste('100\t1\n\n300\t3', 'V')).toEqual([]);
  expect(loads().map(([load]) => [load!.V, load!.Mx])).toEqual([
    [100, 1],
    [565, 75],
    [300, 3],
  ]);
});

test.each([
  ['the column proves a comma', '1.250\n12,5', undefined, 1250],
  ['the column proves a point', '1.250\n12.5', undefined, 1.25],
  ['the user names the mark', '1,250\n900', '.', 1250],
] as const)('1.250 or 1,250 is read where %s', (_, text, mark, V) => {
  const { paste, loads } = open();
  paste(text, 'V', { mark });
  expect(loads()[0]![0]!.V).toBe(V);
});

test.each([
  ['C1\t500\nC2\t1,250', '2 V ambiguous'],
  ['C1\t980.5\nC2\t1.250', '2 V ambiguous'],
  ['C1\t500\nC2\t#N/A', '2 V unreadable', { columns: ['label', 'V'] }],
  ['C1\t500\nC2\t', '2 V value'],
  ['C1\t500\nC9\t600', '2 label unknownLabel'],
  ['C1\t500\nC1\t600', '2 V repeated'],
  ['Label\tV [MN]\nC1\t0.5', '1 V otherUnit'],
  ['Label\tV\tVEd\nC1\t5\t6', '1 V twice'],
  ['Label\tcase\tMx\nC1\tWind\t6', '2 case noCase'],
  ['Label\tcase\tV\tx\nC1\tA\t5\t0\nC1\tB\t6\t10', '3 x conflicting'],
  ['Label\tcx\nC1\t-400', '2 cx value'],
  ['Label\tsystem\nC1\tdura', '2 system unknownChoice'],
  ['1\n2\n3\n4', '4 V beyondEnd'],
])('%j is refused as a whole', (text, fault, choices = {}) => {
  const { doc, design, paste } = open();
  expect(paste(text, 'V', choices as Partial<Mapping>)).toEqual([fault]);
  expect(readDesign(doc).design).toEqual(design);
});

test('a load without a case is refused where the support has several', () => {
  const { paste } = open();
  paste('C1\tFire\t300');
  expect(paste('C1\t700')).toEqual(['1 label severalCases']);
});

test('a pasted V scales the strip moments, and a pasted moment withholds them', () => {
  const load = { name: 'ULS', V: 500, mSdX: 70, mSdY: 60 };
  const { paste, loads } = open(floor(3, { loads: [load] }));
  paste('900\n500', 'V');
  paste('Label\tV\tMx\nC3\t600\t20');
  expect(loads()).toEqual([
    [{ ...load, V: 900, mSdX: 126, mSdY: 108 }],
    [load],
    [{ name: 'ULS', V: 600, Mx: 20 }],
  ]);
});

test("one V for many supports scales each one's strip moments", () => {
  const { doc, history, paste, loads } = open(floor(2, { loads: [{ name: 'ULS', V: 500, mSdX: 70 }] }));
  paste('250', 'V');
  const slab = firstSlab(doc);
  const filled = slab.supports.map(({ ref }, line) => ({ line, target: { ref }, cells: { V: '600' } }));
  const reader = { number: (text: string) => parseNumber(text, true), nameOf: () => '' };
  history.step(() => applyPlan(doc, slab, planEdits(slab, filled, reader)));
  expect(loads()).toEqual(Array(2).fill([{ name: 'ULS', V: 600, mSdX: 84 }]));
});

test('new supports whose size is assumed are named', () => {
  const slab = firstSlab(open().doc);
  const cells = readClipboard('Label\tx\ty\tcx\tcy\nD1\t0\t7000\t300\t300\nD2\t0\t9000\t300\t');
  const mapping = proposeMapping(slab, cells, undefined, (id) => id);
  expect(planPaste(slab, cells, mapping, [], (_, choice) => choice).unsized).toEqual(['D2']);
});

test('a new label with x and y creates a support', () => {
  const { paste, supports } = open();
  expect(paste('Label\tx\ty\tcase\tV\nD1\t0\t7000\tA\t400\nD1\t\t\tB\t450')).toEqual([]);
  expect(supports()[3]).toMatchObject({
    id: 'D1',
    at: [0, 7000],
    loads: [{ V: 400 }, { name: 'B', V: 450 }],
  });
});

test("a type's members of different sizes get one layout with a new system", () => {
  const { paste, supports } = open(floor(3, { type: 'A' }));
  paste('900', 'cx');
  expect(paste('studs\nstuds\nstuds', 'system')).toEqual([]);
  const [first, , third] = supports();
  expect([third!.type, third!.reinforcement, first!.reinforcement!.system]).toEqual([
    'A',
    first!.reinforcement,
    'studs',
  ]);
});
