import {
  blankValue,
  coreCatalogue,
  designSchema,
  fieldAt,
  fieldOf,
  fieldsOf,
  FieldWords,
  inEnglish,
  itemOf,
  LOCALES,
  parseDesign,
  problemPlace,
  supportSchema,
} from '@punchline/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

/** Every field of the design file with its path, for each form of a union. */
function* walk(holder = fieldOf(designSchema), path = [], system = undefined) {
  if (holder.type === 'list') return yield* walk(itemOf(holder), [...path, 0], system);
  for (const kind of holder.kind ? fieldsOf(holder)[0].values : [undefined]) {
    for (const field of fieldsOf(holder, kind)) {
      const own = { field, path: [...path, field.name], system: system ?? kind };
      yield own;
      yield* walk(field, own.path, own.system);
    }
  }
}
const ALL = [...walk()];

/** The same names, found without the code under test. */
function namesIn(json) {
  const own = Object.entries(json.properties ?? {}).flatMap(([name, each]) => [name, ...namesIn(each)]);
  return [...own, ...[json.items ?? [], json.oneOf ?? []].flat().flatMap(namesIn)];
}
const NAMES = new Set(namesIn(z.toJSONSchema(designSchema, { io: 'input' })));

/** The names that are neither a word nor a symbol: `rsX`, `dx`, `fck`. */
const CODED = [...NAMES].filter((name) => /[a-z][A-Z]|^(d[xyvg]|c[xy]|f[cy]k|ke|beta|id)$/.test(name));
const FILE_NAME = new RegExp(
  `(?<![\\p{L}_])(${[...CODED.filter((name) => name !== 'id'), 'rho', 'mRd', 'mSd'].join('|')})(?!\\p{L})`,
  'u',
);

const textsOf = (tree, path = '') =>
  Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'string' ? [[path + key, value]] : textsOf(value, `${path}${key}.`),
  );

test('the walk reaches every field of the schema', () => {
  expect(new Set(ALL.map(({ field }) => field.name))).toEqual(NAMES);
  expect(CODED).toEqual(expect.arrayContaining(['rsX', 'spanX', 'mRdX', 'dx', 'fck']));
});

test('every measure has a unit', () => {
  const holdsNumbers = (field) =>
    field.type === 'list' ? holdsNumbers(itemOf(field)) : ['number', 'point'].includes(field.type);
  const isCount = ({ schema }) => schema.isInt;
  const bare = ALL.filter(({ field }) => holdsNumbers(field) && !field.unit && !isCount(field));
  expect(new Set(bare.map(({ field }) => field.name))).toEqual(new Set(['beta', 'ke', 'cotTheta']));
});

test('a blank value of each part of a reinforcement is valid', () => {
  const parts = ALL.filter(({ path }) => path.slice(0, -1).includes('reinforcement'));
  expect(parts.length).toBeGreaterThan(50);
  for (const { field, path } of parts)
    expect(field.schema.safeParse(blankValue(field)).success, path.join()).toBe(true);
});

test('two systems keep their own words for a field of one name', () => {
  const labelFor = (system) =>
    inEnglish({ key: fieldAt(supportSchema, ['reinforcement', 'diameter'], system).label });
  expect([labelFor('links'), labelFor('ancoplus')]).toEqual(['Diameter', 'Stud diameter']);
});

describe.each(LOCALES)('in %s', async (locale) => {
  const t = await coreCatalogue.translator(locale);
  const words = new FieldWords(t);
  const unknown = t('field.unknown');
  // The language's own, without the English that stands in for a text it lacks.
  const texts = textsOf((await coreCatalogue.translations[locale]?.())?.default ?? coreCatalogue.english);

  test('every field has a label, and words for its choices, its items and its absence', () => {
    const used = new Set(['field.unknown', 'field.notOnWall']);
    const noting = new FieldWords((key, values) => (used.add(key), t(key, values)));
    for (const { field, path } of ALL) {
      expect(noting.label(field), path.join()).not.toContain(unknown);
      for (const value of field.values) noting.choice(field, value);
      for (const key of Object.values(field.notWith ?? {})) noting.label({ label: key });
      noting.absence(field);
      if (field.type === 'number' && field.values.length > 0) noting.methodLabel(field);
      if (field.type !== 'list') continue;
      expect(noting.item(field, '7')).toContain('7');
      if (fieldsOf(itemOf(field)).some(({ isIndex }) => isIndex))
        expect(noting.itemFor(field, '7')).toContain('7');
    }
    const keys = texts.map(([key]) => key);
    expect([...used].filter((key) => !keys.includes(key))).toEqual([]);
    expect(keys.filter((key) => key.startsWith('field.') && !used.has(key))).toEqual([]);
  });

  test('no message spells out a field’s name', () => {
    const withoutArguments = (text) => text.replace(/\{\w+(?=[,}])|\w+ (?=\{[^{}]*\s)/g, '{');
    expect(texts.filter(([, text]) => FILE_NAME.test(withoutArguments(text)))).toEqual([]);
  });

  test('every message that carries a field gives its label, whichever field it is', () => {
    const keys = texts.filter(([, text]) => text.includes('{field}')).map(([key]) => key);
    expect(keys).toEqual(expect.arrayContaining(['scope.missing', 'scope.range', 'scope.invalid']));
    const numbers = { value: 1, least: 2, most: 3, given: 4, h: 5, unit: 'mm' };
    const isFrom =
      (start) =>
      ({ path }) =>
        path.join('.').startsWith(`slabs.0.${start}.`);
    const after = ({ path }, steps) => path.slice(steps).join('.').replaceAll('.0', '[0]');
    // As the checks store them: from the properties, the shape, the reinforcement, the support or the joint.
    const stored = [
      ...['properties', 'shape', 'reinforcement'].flatMap((part) =>
        ALL.filter(isFrom(`supports.0.${part}`)).map((each) => after(each, 5)),
      ),
      ...[...ALL.filter(isFrom('supports.0')), ...ALL.filter(isFrom('joints.0'))].map((each) =>
        after(each, 4),
      ),
    ];
    for (const key of keys.filter((each) => each !== 'scope.invalid')) {
      for (const field of new Set(stored)) {
        const text = t(key, { ...numbers, field });
        expect(text, field).not.toMatch(FILE_NAME);
        expect(text, field).not.toContain(unknown);
      }
    }
    for (const [part, start, steps] of [
      ['support', 'supports.0', 4],
      ['neighbour', 'supports.0', 4],
      ['joint', 'joints.0', 4],
    ]) {
      for (const each of ALL.filter(isFrom(start))) {
        const text = t('scope.invalid', { part, field: after(each, steps) });
        expect(text).not.toMatch(FILE_NAME);
        expect(text, each.path.join()).not.toContain(unknown);
      }
    }
    expect(t('scope.invalid', { part: 'slab', field: 'properties.dx' })).toContain('(d_x)');
    expect(t('scope.invalid', { part: 'design', field: 'format' })).toContain('Format');
  });

  test('a problem’s place names every field by its label', () => {
    for (const { field, path, system } of ALL) {
      expect(words.steps(designSchema, path, system).at(-1)).toBe(words.label(field));
      expect(problemPlace({ path: path.join('.').replaceAll('.0', '[0]') }, t)).not.toContain(unknown);
    }
  });
});

test.each([
  ['scope.missing', { field: 'rsX' }, 'This code needs the input “Contraflexure, x (r_s,x)”.'],
  ['scope.noFlexuralSteel', { field: 'rhoY' }, 'Flexural steel, y (ρ_y) is 0.'],
  ['scope.missing', { field: 'head.level' }, '“Steel head › Head level (h_zp)”'],
  ['scope.missing', { field: 'head.depth' }, '“Column head or drop panel › Down from the slab (h_H)”'],
  ['scope.missing', { field: 'ancoplus.diameter' }, '“Stud diameter (Ø)”'],
  ['scope.invalid', { part: 'support', field: 'reinforcement.rows[1].count' }, '“Row 2 › Count”'],
  ['scope.invalid', { part: 'support', field: 'at[1]' }, '“Position, y”'],
  ['scope.invalid', { part: 'slab', field: 'outline[2][0]' }, '“Corner 3 › x”'],
  ['scope.invalid', { part: 'support', field: 'shape["a.b"].c' }, '“Unknown input”'],
  [
    'scope.systemNotValid',
    { system: 'studs', code: 'sia262-2003' },
    'Stud rails is not valid with the code SIA 262:2003.',
  ],
  ['scope.systemNotValid', { system: 'gone', code: 'mc2010' }, 'system gone is'],
  ['rotation.scope.needsFlexure', { axis: 'Y' }, 'm_Rd,y or ρ_y'],
])('%s with %j', (key, values, text) => expect(inEnglish({ key, values })).toContain(text));

test('a file’s problem keeps its path, and has a place in words', () => {
  const slab = { id: 'L1', code: 'mc2010', properties: { h: 260, dx: 'deep', dy: 210, fck: 30 } };
  const [problem] = parseDesign({ format: 'punchline/1', name: '', slabs: [slab] }).problems;
  expect([problem.path, problemPlace(problem, coreCatalogue.inEnglish)]).toEqual([
    'slabs[0].properties.dx',
    'Slab 1 › Effective depth, x',
  ]);
});
