import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { punchline } from './punchline';

const fileOf = (name) =>
  readFileSync(new URL(`../../core/test/verdicts/${name}.json`, import.meta.url), 'utf8');

test.each(['must-not-pass', 'must-be-checked'])('%s gives its verdicts on the command line', (name) => {
  const { status, stdout } = punchline(['check', '-', '--json'], fileOf(name));
  const { supports, joints } = JSON.parse(stdout);
  const { expected } = JSON.parse(fileOf(name));
  expect(status).toBe(1);
  expect([...supports, ...joints].map(({ id }) => id).sort()).toEqual(Object.keys(expected).sort());
  for (const result of [...supports, ...joints])
    expect((expected[result.id].status ?? 'fail or out-of-scope').split(' or '), result.id).toContain(
      result.status,
    );
});
