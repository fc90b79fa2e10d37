import { fileURLToPath } from 'node:url';
import { run } from '@punchline/cli';
import { expect, onTestFinished, test, vi } from 'vitest';

test('a failing joint is in the table and sets the exit status', async () => {
  let printed = '';
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((text, done) => {
    printed += text;
    done();
    return true;
  });
  onTestFinished(() => write.mockRestore());
  const file = fileURLToPath(new URL('../../../examples/at-cisa-joints.json', import.meta.url));
  expect(await run(['check', file])).toBe(1);
  expect(printed).toMatch(/J1 +pass +0\.46.*J2 +FAIL +1\.04.*2 checked: 1 pass, 1 fail/s);
});
