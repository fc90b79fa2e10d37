import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { coreVersionConstant } from './core-version.js';
import { isPackage, root, runTool } from './run.js';

const NOT_SOURCE = /^(test|generated|node_modules)$|\.test\.tsx?$/;
const ALWAYS = ['package-lock.json', 'tsconfig.json', 'scripts/build.js', 'scripts/core-version.js'];

function sourceFiles(entry) {
  const absolute = path.join(root, entry);
  if (!statSync(absolute).isDirectory()) return [entry];
  return readdirSync(absolute)
    .filter((name) => !NOT_SOURCE.test(name))
    .sort()
    .flatMap((name) => sourceFiles(path.join(entry, name)));
}

function fingerprint(sources) {
  const hash = createHash('sha256');
  for (const file of [...ALWAYS, ...sources].flatMap(sourceFiles)) {
    hash.update(file).update(readFileSync(path.join(root, file)));
  }
  return hash.digest('hex');
}

/** Makes `output` unless it was made from the present content of `sources`. */
async function ifStale(output, sources, make) {
  if (isPackage) return;
  const stamp = path.join(root, `${output}.stamp`);
  const wanted = fingerprint(sources);
  const isFresh =
    existsSync(path.join(root, output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted;
  if (isFresh) return;
  rmSync(stamp, { force: true });
  await make();
  writeFileSync(stamp, wanted);
}

/** Bundles our own source, and leaves dependencies to Node. Returns the bundle's URL. */
async function bundle(name, entry, sources) {
  const output = `dist/${name}.js`;
  const file = path.join(root, output);
  await ifStale(output, sources, async () => {
    const { build } = await import('esbuild');
    const { outputFiles } = await build({
      absWorkingDir: root,
      entryPoints: [entry],
      bundle: true,
      packages: 'external',
      // Every check needs it, and Node would load it file by file.
      alias: { 'clipper2-ts': './node_modules/clipper2-ts/dist/index.js' },
      platform: 'node',
      format: 'esm',
      target: 'node20',
      define: coreVersionConstant(),
      write: false,
    });
    // Renamed into place, because several commands may be starting at once.
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, outputFiles[0].contents);
    renameSync(`${file}.${process.pid}`, file);
  });
  return pathToFileURL(file).href;
}

export function generateDatabaseClient() {
  return ifStale('server/generated/prisma', ['prisma/schema.prisma'], () =>
    // Generating never runs the schema engine, but Prisma downloads it unless the setting names a program.
    runTool('prisma', ['generate'], { env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath } }),
  );
}

export function buildCli() {
  return bundle('cli', 'packages/cli/src/index.ts', ['packages']);
}

export async function buildWorker() {
  await generateDatabaseClient();
  return bundle('worker', 'server/workers/entry.ts', ['packages', 'server', 'prisma']);
}

export async function buildServer() {
  await buildWorker();
  return bundle('server', 'server/index.ts', ['packages', 'server', 'prisma']);
}

export function buildPages(signal) {
  return ifStale('.next/BUILD_ID', ['app', 'packages', 'next.config.js'], () => {
    console.error('Building the app…');
    return runTool('next', ['build'], { env: { NODE_ENV: 'production' }, signal });
  });
}

export async function buildAll() {
  await buildCli();
  await buildServer();
  await buildPages();
}
