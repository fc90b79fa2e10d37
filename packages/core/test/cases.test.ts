import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkDesign, toResultFile } from '@punchline/core';
import { expectValues, parsed, readCase } from './helpers/designs';
import { expectExplained } from './helpers/tex';

const names = readdirSync(new URL('cases', import.meta.url)).map((file) => file.replace('.json', ''));

test.each(names)('%s gives its expected values and explains them', (name) => {
  const json = readCase(name);
  const result = checkDesign(parsed(json), { trace: true });
  const { supports, joints } = toResultFile(result);
  for (const [id, expected] of Object.entries(json.expected)) {
    const entry = [...supports, ...joints].find((candidate) => candidate.id === id);
    expect(entry.status).toBe(expected.status);
    expect(entry.elements?.length).toBe(expected.elements ?? entry.elements?.length);
    expectValues(entry.values, expected.values, 0.005);
    if (expected.utilisation) expectValues(entry, { utilisation: expected.utilisation }, 0.005);
  }
  [...result.supports, ...result.joints].forEach(expectExplained);
});
