import { readdirSync, readFileSync } from 'node:fs';
import { checkDesign, designJsonSchema, parseDesign, resultJsonSchema, toResultFile } from '@punchline/core';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parsed } from './helpers/designs';

const ROOT = new URL('../../../', import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, ROOT), 'utf8'));
const filesIn = (folder) => readdirSync(new URL(folder, ROOT)).map((name) => folder + name);

const published = {
  design: read('docs/schemas/design.schema.json'),
  result: read('docs/schemas/result.schema.json'),
};
const ajv = new Ajv({ strictKeywords: true });
const [isDesign, isResult] = [ajv.compile(published.design), ajv.compile(published.result)];
const errorsOf = (validate, json) => (validate(json) ? [] : validate.errors);

test('the published schemas are current: `npm run schemas` writes them', () => {
  expect(published).toEqual({ design: designJsonSchema(), result: resultJsonSchema() });
});

function* fieldsIn(schema) {
  const own = Object.entries(schema.properties ?? {});
  yield* own;
  for (const inner of [own.map(([, each]) => each), schema.items ?? [], schema.oneOf ?? []].flat())
    yield* fieldsIn(inner);
}

test('every field has a description, with its unit', () => {
  const fields = [...fieldsIn(published.design), ...fieldsIn(published.result)];
  expect(fields.filter(([, { description }]) => !description || description.includes('Unknown'))).toEqual([]);
  expect(Object.fromEntries(fields)).toMatchObject({
    rsX: { description: 'Contraflexure, x (r_s,x), in mm.' },
    rhoY: { description: 'Flexural steel, y (ρ_y), as a fraction.' },
    Mx: { description: 'Moment, x (M_x), in kNm. If absent: 0.' },
  });
});

test.each([
  ...filesIn('examples/'),
  ...filesIn('packages/core/test/cases/'),
  ...filesIn('packages/core/test/verdicts/'),
  ...filesIn('server/test/fixtures/').map((release) => `${release}/design.json`),
])('%s and its result are valid', (file) => {
  const json = read(file);
  expect(errorsOf(isDesign, json)).toEqual([]);
  const printed = JSON.stringify(toResultFile(checkDesign(parsed(json))));
  expect(errorsOf(isResult, JSON.parse(printed))).toEqual([]);
});

test.each([
  ['an unknown field', (slab) => (slab.opennings = [])],
  ['a missing thickness', (slab) => delete slab.properties.h],
  ['a depth of 0', (slab) => (slab.properties.dx = 0)],
  ['an unknown code', (slab) => (slab.code = 'aci')],
  ['a third coordinate', (slab) => slab.supports[0].at.push(0)],
  ['another system’s field', (slab) => (slab.supports[0].reinforcement.rails = 8)],
  ['half a rod', (slab) => (slab.supports[0].reinforcement.rows[0].count = 7.5)],
])('the schema refuses %s, as the reader does', (_, spoil) => {
  const json = read('examples/hilti-slab.json');
  spoil(json.slabs[0]);
  expect([isDesign(json), parseDesign(json).ok]).toEqual([false, false]);
});

test('a result may gain fields, but not another status', () => {
  const result = toResultFile(checkDesign(parsed(read('examples/hilti-slab.json'))));
  const withSupport = (changes) => ({ ...result, supports: [{ ...result.supports[0], ...changes }] });
  expect([isResult(withSupport({ later: 1 })), isResult(withSupport({ status: 'ok' }))]).toEqual([
    true,
    false,
  ]);
});
