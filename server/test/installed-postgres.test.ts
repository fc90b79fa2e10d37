import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { installedPostgres } from '../database/installed';

/** A folder of programs that only say their version. */
function programs(version: string, names = ['initdb', 'postgres']) {
  const folder = mkdtempSync('/tmp/punchline-programs-');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  chmodSync(folder, 0o755);
  for (const name of names) {
    writeFileSync(path.join(folder, name), `#!/bin/sh\necho "${name} (PostgreSQL) ${version}"\n`);
    chmodSync(path.join(folder, name), 0o755);
  }
  return folder;
}

const find = (env: Record<string, string>) => installedPostgres({ NODE_ENV: 'test', ...env });

test('the first whole PostgreSQL 18 on the PATH is taken', () => {
  const fit = programs('18.6 (Debian 18.6-1)');
  const PATH = [programs('15.18'), programs('19.1'), programs('18.6', ['postgres']), fit].join(':');
  expect(find({ PATH })).toBe(fit);
  expect(find({ PATH, PUNCHLINE_POSTGRES: 'packaged' })).toBeUndefined();
});

test('a named folder comes before the PATH, and is refused if it has another version', () => {
  const [PATH, named] = [programs('18.6'), programs('18.1')];
  expect(find({ PATH, PUNCHLINE_POSTGRES: named })).toBe(named);
  expect(() => find({ PATH, PUNCHLINE_POSTGRES: programs('17.5') })).toThrow(/has no .* PostgreSQL 18/);
});
