import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, type LaunchOptions } from '@playwright/test';

const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const CACHE = path.resolve(import.meta.dirname, '../../node_modules/.cache/punchline-browser');

function installedBrowser() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  // Some distributions put a script there that only says how to install the browser.
  return [chromium.executablePath(), ...onPath, MAC_CHROME].find(
    (file) => existsSync(file) && spawnSync(file, ['--version']).status === 0,
  );
}

/** The Chromium that comes as an npm package, with the libraries that a bare Linux lacks. */
async function packagedBrowser(): Promise<LaunchOptions> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser found. Install Chrome or Chromium, or set PUNCHLINE_BROWSER to one.');
  }
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { inflate } = await import(new URL('lambdafs.js', entry).href);
  const env = { ...process.env };
  // The package unpacks into the temporary folder, where another user's copy may lie.
  mkdirSync(CACHE, { recursive: true });
  process.env.TMPDIR = CACHE;
  const archives = ['chromium.br', 'al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br'];
  const unpacking = archives.map((name) => inflate(fileURLToPath(new URL(`../../bin/${name}`, entry))));
  process.env.TMPDIR = env.TMPDIR ?? '/tmp';
  const [executablePath, libraries, fonts] = await Promise.all(unpacking);
  writeFileSync(path.join(fonts, 'fonts.conf'), `<fontconfig><dir prefix="relative">.</dir></fontconfig>`);
  return {
    executablePath,
    env: { ...env, LD_LIBRARY_PATH: path.join(libraries, 'lib'), FONTCONFIG_PATH: fonts },
  };
}

/** PUNCHLINE_BROWSER names a browser's program, or is `packaged`. Without it, an installed one comes first. */
export async function findBrowser(): Promise<LaunchOptions> {
  const executablePath = process.env.PUNCHLINE_BROWSER || installedBrowser();
  return executablePath && executablePath !== 'packaged' ? { executablePath } : packagedBrowser();
}
