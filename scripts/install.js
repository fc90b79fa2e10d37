import { existsSync } from 'node:fs';
import path from 'node:path';
import { isPackage, readJson, root, run } from './run.js';

/** npm writes this file last, so an interrupted install has none. */
const INSTALLED = 'node_modules/.package-lock.json';

function isInstalled() {
  if (!existsSync(path.join(root, INSTALLED))) return false;
  const installed = readJson(INSTALLED).packages;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([folder, { version, optional, devOptional }]) =>
      folder === '' ||
      ((optional || devOptional) && !installed[folder]) ||
      (installed[folder]?.version === version && existsSync(path.join(root, folder))),
  );
}

/** Installs what the lock file names. No dependency needs its install script, and some of those download. */
export async function installMissing() {
  if (isPackage || isInstalled()) return;
  console.error('Installing dependencies…');
  const args = ['install', '--no-save', '--include=dev', '--include=optional', '--ignore-scripts'];
  await run('npm', args, { shell: process.platform === 'win32' });
}
