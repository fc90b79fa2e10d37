import {
  coreCatalogue,
  defineCatalogue,
  describeClause,
  localeOf,
  localTex,
  numberText,
} from '@punchline/core';
import { expect, test } from 'vitest';

const catalogue = defineCatalogue(
  {
    depth: '{id}: {d} mm',
    rods: { count: '{n, plural, one {# rod} other {# rods}}', mass: '{kg, number} kg', only: 'Only {d}' },
  },
  {
    de: async () => ({ default: { rods: { count: '{n, plural, one {# Stange} other {# Stangen}}' } } }),
    fr: async () => ({ default: { depth: '{id} : {d} mm', rods: 'not a group' } }),
  },
);

test('a missing text falls back to English, with the local numbers', async () => {
  const [de, fr] = [await catalogue.translator('de'), await catalogue.translator('fr')];
  expect(de('rods.count', { n: 1 })).toBe('1 Stange');
  expect(de('rods.mass', { kg: 12345.5 })).toMatch(/^12['’]345\.5 kg$/);
  expect(fr('rods.mass', { kg: 12345.5 })).toBe('12\u202f345,5 kg');
  expect(fr('rods.only', { d: 0.00125 })).toBe('Only 0,00125');
});

test('only the language asked for is fetched, once', async () => {
  const fetched: string[] = [];
  const language = (yes: string) => async () => (fetched.push(yes), { default: { yes } });
  const lazy = defineCatalogue({ yes: 'yes' }, { de: language('ja'), fr: language('oui') });
  expect(lazy.loaded('de')('yes')).toBe('yes');
  await lazy.load('de');
  expect([lazy.loaded('de')('yes'), (await lazy.translator('de'))('yes')]).toEqual(['ja', 'ja']);
  expect(fetched).toEqual(['ja']);
});

test('a label that looks like a number stays as it is', async () => {
  expect((await catalogue.translator('fr'))('depth', { id: '1.2', d: 1250.5 })).toBe('1.2 : 1250,5 mm');
  expect(catalogue.inEnglish('depth', { id: '1.2', d: 1250.5 })).toBe('1.2: 1250.5 mm');
});

test('numbers and formulas take the decimal mark of the language', () => {
  expect([numberText('de', -1250.5), numberText('fr', 1, 2), numberText('en', -0)]).toEqual([
    '−1250.5',
    '1,00',
    '0',
  ]);
  const tex = 'v_{Rd,c} = \\min\\left(0.18 \\cdot 1.5; 2\\right.';
  expect(localTex('de', tex)).toBe(tex);
  expect(localTex('fr', tex)).toBe('v_{Rd,c} = \\min\\left(0{,}18 \\cdot 1{,}5; 2\\right.');
});

test('a language tag is read whatever its region and case', () => {
  expect(['DE-at', ' fr', 'it-CH', '*', undefined].map(localeOf)).toEqual([
    'de',
    'fr',
    undefined,
    undefined,
    undefined,
  ]);
});

test('a clause keeps its numbers and takes the language of its words', async () => {
  const t = await coreCatalogue.translator('de');
  const inGerman = (clause) => describeClause(clause, ({ key }) => t(key));
  expect(inGerman('DURA report 2019, Eq. 16')).toBe('DURA Gutachten 2019, Gl. 16');
  expect(inGerman('Hilti 2025, Table 11')).toBe('Hilti 2025, Tabelle 11');
  expect(inGerman('AT-cisa, Tables 1 to 3')).toBe('AT-cisa, Tabellen 1 bis 3');
  expect(inGerman('AT-cisa, combined actions')).toBe('AT-cisa, kombinierte Einwirkungen');
  expect(inGerman('SIA 262:2013, design values')).toBe('SIA 262:2013, Bemessungswerte');
});
