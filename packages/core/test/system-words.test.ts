import {
  billOf,
  checkDesign,
  checkSupport,
  coreCatalogue,
  describeArticle,
  describeElements,
  describeLayout,
  inEnglish,
  installationOf,
  isMassIncomplete,
  SYSTEM_IDS,
} from '@punchline/core';
import { expect, test } from 'vitest';
import { gallery } from '../../drawing/test/helpers/gallery';
import { rows } from './helpers/designs';

const reinforced = gallery().slabs.flatMap((slab) =>
  slab.supports
    .filter(({ reinforcement }) => reinforcement)
    .map((support) => ({ slab, support, result: checkSupport(slab, support) })),
);

test.each(['en', 'de', 'fr'])('every system words its layout and its installation in %s', async (locale) => {
  const t = await coreCatalogue.translator(locale);
  expect(new Set(reinforced.map(({ support }) => support.reinforcement.system))).toEqual(new Set(SYSTEM_IDS));
  for (const checked of reinforced) {
    const input = checked.support.reinforcement;
    const { facts, rows, remarks } = installationOf(checked);
    expect(facts).not.toEqual([]);
    const texts = [describeLayout(input), describeElements(input, checked.result), ...(rows?.head ?? [])];
    for (const { key, values, quantities = {} } of [...texts, ...facts.flat(), ...remarks].filter(
      ({ key }) => key,
    )) {
      const blanks = Object.fromEntries(Object.keys(quantities).map((name) => [name, '1']));
      expect(t(key, { ...values, ...blanks })).not.toMatch(/undefined|NaN|[{}]/);
    }
  }
});

test('every article is worded in each language, and not by the English fallback', async () => {
  const { lines } = billOf(gallery(), checkDesign(gallery()));
  const [de, fr] = await Promise.all(['de', 'fr'].map((locale) => coreCatalogue.translator(locale)));
  expect(lines).not.toEqual([]);
  for (const { key, values } of lines.map(({ article }) => describeArticle(article))) {
    const texts = [coreCatalogue.inEnglish, de, fr].map((t) => t(key, values));
    expect(new Set(texts).size, key).toBe(3);
  }
});

const cages = { diameter: 10, legs: 2, spacing: 150, extent: 900 };

test.each([
  [{ system: 'links', diameter: 10, rows: rows([90, 8], [220, 12]) }, '20 × Ø 10 in 2 rows'],
  [{ system: 'hit-punching', size: 'M16', rows: rows([90, 8]) }, '8 × M16 in 1 row'],
  [{ system: 'studs', diameter: 14, rails: 8, spacings: [150, 150] }, '8 rails of 3 × Ø 14'],
  [{ system: 'dura', cages, head: {} }, 'Cages Ø 10 at 150 mm, out to 900 mm, with a head'],
  [{ system: 'dura', head: {} }, 'DURA'],
])('sums a layout up in one line: %#', (layout, line) => {
  expect(inEnglish(describeLayout(layout))).toBe(line);
});

test('only a steel head is missing from a mass: mortar and filling sets are not missed', () => {
  const withHeads = reinforced.filter(({ support }) => support.reinforcement.head);
  expect(withHeads).toHaveLength(2);
  expect(reinforced.filter(isMassIncomplete)).toEqual(withHeads);
});
