import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import type { Browser } from '@playwright/test';
import { peopleOf } from '@server/test/helpers/people';
import { IfcFile } from '../../packages/exchange/test/helpers/ifc';
import { pdfPages } from '../../packages/report/test/helpers/pdf';
import { expect, test } from '../fixtures';
import type { Launcher } from '../helpers/server-process';

const checkout = path.resolve(import.meta.dirname, '../..');
const env = {
  // `npm run` passes its own settings on, which would tie the installs to this checkout.
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache))/.test(name)),
  ),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  // An older npm runs Prisma's install script, which would download an engine that is never used.
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};

async function run(cwd: string, command: string, ...args: string[]) {
  return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
}

function ifcFloor() {
  const file = new IfcFile();
  const place = { storey: file.storey('Ground', 0), material: file.material('Concrete') };
  file.element(
    'IFCSLAB',
    'Floor',
    file.extrusion(file.rectangle(12_000, 9000), 280),
    file.placement([0, 0, 2720]),
    place,
  );
  file.element(
    'IFCCOLUMN',
    'S1',
    file.extrusion(file.circle(200), 2720),
    file.placement([2000, 1500, 0]),
    place,
  );
  return file.toString();
}

/** Installs Punchline into an empty project, and uses it from there. */
async function expectToWork(source: string, launcher: Launcher, browser: Browser) {
  const folder = launcher.newFolder();
  writeFileSync(path.join(folder, 'package.json'), '{}');
  await test.step('install', () => run(folder, 'npm', 'install', source));
  const command = path.join(folder, 'node_modules/.bin/punchline');
  const installed = path.join(folder, 'node_modules/punchline');
  const example = path.join(installed, 'examples/hilti-slab.json');
  expect(await run(folder, command, 'check', example)).toContain('1 checked: 1 pass');
  await run(folder, command, 'report', example, '--out', 'report.pdf');
  const pages = await pdfPages(readFileSync(path.join(folder, 'report.pdf')));
  expect(pages[0]).toContain(JSON.parse(readFileSync(example, 'utf8')).name);
  writeFileSync(path.join(folder, 'floor.ifc'), ifcFloor());
  expect(await run(folder, command, 'import', 'floor.ifc', '--into', example)).toContain('"S1"');
  const served = readdirSync(path.join(installed, '.next/static'), { recursive: true, encoding: 'utf8' });
  expect(served.filter((file) => file.endsWith('.wasm'))).not.toEqual([]);

  const shared = launcher.newFolder();
  // As on a machine that has only Node.js.
  const settings = { XDG_DATA_HOME: shared, PUNCHLINE_POSTGRES: 'packaged' };
  const server = launcher.launch('', settings, [command, 'serve']);
  const url = await server.ready();
  const { api, cookie } = await peopleOf(url)('Anna');
  const { id: projectId } = await api.projects.createFromExample.mutate({ example: 'hilti-slab' });
  // The server checks in a worker thread, which has a bundle of its own.
  expect(JSON.stringify(await api.projects.check.query({ projectId }))).toContain('"status":"pass"');

  const page = await browser.newPage();
  const failures: string[] = [];
  page.on('response', (response) => response.status() >= 400 && failures.push(response.url()));
  page.on('pageerror', ({ message }) => failures.push(message));
  const [name, value] = cookie.split('=') as [string, string];
  await page.context().addCookies([{ name, value, url }]);
  await page.goto(`${url}/projects/${projectId}`);
  await expect(page.getByTestId('save-status')).toHaveText('Saved');
  await expect(page.getByLabel('V of load case 1', { exact: true })).toBeVisible();
  await page.close();
  expect(failures).toEqual([]);

  expect((await server.signal('SIGTERM')).status).toBe(0);
  expect(readdirSync(path.join(shared, 'punchline'))).toContain('postgres');
  expect(existsSync(path.join(installed, 'data'))).toBe(false);
}

test('from a tarball', async ({ launcher, browser }) => {
  const folder = launcher.newFolder();
  const [{ filename, files }] = JSON.parse(
    await run(checkout, 'npm', 'pack', '--json', '--pack-destination', folder),
  );
  const unwanted = /^(data|server|app|e2e)\/|^\.next\/cache|^packages\/\w+\/(src|test)\//;
  expect(files.filter((file) => unwanted.test(file.path))).toEqual([]);
  await expectToWork(path.join(folder, filename), launcher, browser);
});

test('from a git URL', async ({ launcher, browser }) => {
  // A repository of the files as they are now, committed or not.
  const repository = launcher.newFolder();
  const files = (await run(checkout, 'git', 'ls-files', '-z', '-co', '--exclude-standard')).split('\0');
  for (const file of files.filter((name) => name && existsSync(path.join(checkout, name)))) {
    cpSync(path.join(checkout, file), path.join(repository, file));
  }
  const identity = [
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  await run(repository, 'git', ...identity, 'commit', '--no-verify', '-m', 'Test');
  await expectToWork(`git+${pathToFileURL(repository)}`, launcher, browser);
});
