import { MantineProvider } from '@mantine/core';
import { NextIntlClientProvider } from 'next-intl';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterAll, expect, test, vi } from 'vitest';

const [LIST, EDITOR] = ['../../../packages/core/src/systems/list', '../editor-context'];

// Test files share their modules, so this one loads its own and leaves none behind.
vi.resetModules();
afterAll(() => {
  for (const path of [LIST, EDITOR]) vi.doUnmock(path);
  vi.resetModules();
});

// A system of which the app has never heard. Its `size` is a length, where the rods' is a thread.
vi.doMock(LIST, async (original) => {
  const { SYSTEMS } = await original();
  const { z } = await import('zod');
  const { field, fieldGroup } = await import('../../../packages/core/src/fields/description');
  const { position, positiveLength } = await import('../../../packages/core/src/design/fields');
  const { rowsSchema } = await import('../../../packages/core/src/layout/schema');
  const schema = fieldGroup('plates', {
    system: z.literal('plates'),
    rows: rowsSchema,
    welded: z.boolean(),
    size: field(positiveLength, { symbol: 'b_p' }),
    finish: z.enum(['bare', 'zinc']).optional(),
    collar: fieldGroup('plates', { share: field(z.number().max(1), { unit: '%' }) }).optional(),
    pins: field(z.array(position), { unit: 'mm' }),
  });
  const plates = {
    welded: 'Welded',
    size: 'Plate width',
    finish: 'Finish',
    finishChoices: { bare: 'Uncoated', zinc: 'Galvanised' },
    collar: 'Collar',
    share: 'Load share',
    pins: 'Pins',
    pinsItem: 'Pin {label}',
  };
  const none = async () => ({ default: {} });
  const messages = { en: { field: { plates } }, de: none, fr: none };
  return {
    SYSTEMS: [
      ...SYSTEMS,
      {
        ...SYSTEMS.find(({ schema }) => schema.shape.system.value === 'studs'),
        schema,
        name: 'Shear plates',
        messages,
      },
    ],
  };
});

vi.doMock(EDITOR, () => ({
  useEditor: () => ({}),
  useEditorState: (select) => select({ readOnly: false, selection: new Set() }),
}));

const { designJsonSchema, supportSchema } = await import('@punchline/core');
const { changesIn } = await import('@punchline/document');
const { inputChanges } = await import('../../../server/review/compare/input-changes');
const { ChangeText } = await import('../../_history/change-text');
const { loadMessages } = await import('../../_messages');
const { InputRows } = await import('../../_review/changes/input-rows');
const { FormScope } = await import('../inputs/form-scope');
const { ReinforcementFields } = await import('../inputs/reinforcement-fields');

const messages = await loadMessages('en');
const onError = (error) => expect.unreachable(error.message);
const render = (view) =>
  renderToStaticMarkup(
    <NextIntlClientProvider locale="en" timeZone="UTC" {...{ messages, onError }}>
      <MantineProvider withCssVariables={false} withGlobalClasses={false}>
        {view}
      </MantineProvider>
    </NextIntlClientProvider>,
  );
const textOf = (view) =>
  render(view)
    .replaceAll('<sub>', '_')
    .replaceAll('</th>', ': ')
    .replace(/<.*?>/g, '')
    .replace(/\s/g, ' ')
    .trim();

const supportWith = (changes) => ({
  id: 'C1',
  at: [0, 0],
  shape: { type: 'circle', diameter: 400 },
  loads: [],
  reinforcement: {
    system: 'plates',
    rows: [{ distance: 100, count: 8 }],
    welded: true,
    size: 60,
    finish: 'zinc',
    collar: { share: 0.25 },
    pins: [[30, 40]],
    ...changes,
  },
});

test('a new system gets an input for each of its fields', () => {
  const entry = { ref: 'C1', label: 'C1', fields: supportWith({}), problems: [] };
  const html = render(
    <FormScope entry={entry} schema={supportSchema}>
      <ReinforcementFields slab={{ fields: { code: 'mc2010' } }} entry={entry} />
    </FormScope>,
  );
  const inputs = html.match(/<(input|select)\b[^>]*aria-label[^>]*>/g);
  expect(
    inputs.map((tag) =>
      [/aria-label="(.*?)"/, / value="(.*?)"/].flatMap((part) => part.exec(tag)?.[1] || []).join(' = '),
    ),
  ).toEqual([
    'System',
    'Plate width = 60',
    'Finish',
    'Welded',
    'Load share = 25',
    'Distance of row 1 = 100',
    'Count of row 1 = 8',
    'Shift of row 1',
    'Row 1 avoids openings',
    'Pin 1 › x = 30',
    'Pin 1 › y = 40',
  ]);
  expect(Array.from(html.matchAll(/selected="">(.*?)</g), ([, label]) => label)).toEqual([
    'Shear plates',
    'Galvanised',
  ]);
  expect(html).toContain('>Collar<');
});

test.each([
  [{ size: 80 }, 'Plate width (b_p): 60 → 80 mm'],
  [{ finish: 'bare' }, 'Finish: Galvanised → Uncoated'],
  [{ welded: false }, 'Welded: yes → no'],
  [{ collar: { share: 0.07 } }, 'Collar › Load share: 25 → 7 %'],
  [{ pins: [[30, 45]] }, 'Pin 1: 30 / 40 → 30 / 45 mm'],
])('the history and the comparison word its change to %j', (changes, line) => {
  const [before, after] = [supportWith({}), supportWith(changes)];
  const [change] = changesIn(
    [
      { field: 'slabs', label: 'L1' },
      { field: 'supports', label: 'C1' },
    ],
    before,
    after,
  );
  expect(textOf(<ChangeText change={change} />)).toBe(`Slab L1 › Support C1 › ${line}`);
  expect(textOf(<InputRows part="support" inputs={inputChanges(before, after)} />)).toBe(line);
});

test('the JSON Schema describes its fields', () => {
  expect(JSON.stringify(designJsonSchema())).toContain('Plate width (b_p), in mm.');
});

test('the comparison names a moved rod and an adjusted rail by their own numbers', () => {
  const between = (before, after) =>
    textOf(
      <InputRows part="support" inputs={inputChanges({ reinforcement: before }, { reinforcement: after })} />,
    );
  const rows = (by) => ({ system: 'plates', rows: [{ distance: 100, count: 8, moved: [{ index: 4, by }] }] });
  const rails = (index, rotation) => ({ system: 'studs', adjusted: [{ index, rotation }] });
  expect(between(rows([10, 0]), rows([20, 0]))).toMatch(/^Row 1 › Move of rod 5 › /);
  expect(between(rails(5, 10), rails(5, 20))).toMatch(/^Adjustment of rail 6 › Turn: 10 → 20°$/);
  expect(between(rails(5, 10), rails(2, 10))).toMatch(/Number: 6 → 3$/);
});
