import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { describe, expect, test } from 'vitest';

const ENGLISH = import.meta.glob('/{app,packages,server}/**/*messages/en/*.json', {
  eager: true,
  import: 'default',
});
const TRANSLATED = import.meta.glob('/{app,packages,server}/**/*messages/{de,fr}/*.json', {
  eager: true,
  import: 'default',
});
const MODULES = import.meta.glob(
  [
    '/{app,packages,server}/**/*messages/{index,catalogue,calculation}.ts',
    '/packages/exchange/src/export/subject.ts',
  ],
  { eager: true },
);

const textsOf = (tree, path = '') =>
  Object.entries(tree ?? {}).flatMap(([key, value]) =>
    typeof value === 'string' ? [[path + key, value]] : textsOf(value, `${path}${key}.`),
  );

/** What a text asks of its caller: arguments with their formats, tags, and the cases of each choice. */
function needsOf(elements) {
  return elements.flatMap(({ type, value, style, options = {}, children = [] }) => {
    if (type === TYPE.literal || type === TYPE.pound) return [];
    const cases = Object.keys(options).filter((name) => type === TYPE.select || name.startsWith('='));
    const own = JSON.stringify([type, value, style?.parsedOptions ?? style, cases.sort()]);
    return [own, ...needsOf(children), ...Object.values(options).flatMap((option) => needsOf(option.value))];
  });
}
const signatures = (tree) =>
  Object.fromEntries(textsOf(tree).map(([key, text]) => [key, [...new Set(needsOf(parse(text)))].sort()]));

describe.each(['de', 'fr'])('%s', (locale) => {
  test.each(Object.keys(ENGLISH))('has every text of %s, with the same arguments', (file) => {
    expect(signatures(TRANSLATED[file.replace('/en/', `/${locale}/`)])).toEqual(signatures(ENGLISH[file]));
  });

  test('is loaded by a catalogue for every file', async () => {
    const catalogues = Object.values(MODULES).flatMap((exports) =>
      Object.values(exports).filter((value) => value.translations),
    );
    const loaded = await Promise.all(catalogues.map((catalogue) => catalogue.load(locale)));
    const inUse = new Set(loaded.flatMap((tree) => textsOf(tree).map(String)));
    const files = Object.keys(TRANSLATED).filter((file) => file.includes(`/${locale}/`));
    expect(files.length).toBeGreaterThan(20);
    expect(
      files.flatMap((file) => textsOf(TRANSLATED[file])).filter((text) => !inUse.has(String(text))),
    ).toEqual([]);
  });
});

test('German has the Swiss spelling', () => {
  const german = Object.keys(TRANSLATED).filter((file) => file.includes('/de/'));
  expect(
    german.flatMap((file) => textsOf(TRANSLATED[file])).filter(([, text]) => text.includes('ß')),
  ).toEqual([]);
});
