import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { root } from './run.js';

const CALCULATION = ['packages/core/src', 'packages/geometry/src'];
/** A result holds the keys of its messages, so a new wording or language changes no result. */
const WORDING = /\/messages\/[a-z]{2}[/.]/;

/** A hash of the calculation's source. It is the same on every system, whatever its line ends. */
export function coreVersionOf(checkout = root) {
  const files = CALCULATION.flatMap((folder) =>
    readdirSync(path.join(checkout, folder), { recursive: true }).map(
      (name) => `${folder}/${name.replaceAll(path.sep, '/')}`,
    ),
  );
  const hash = createHash('sha256');
  for (const file of files.filter((name) => /\.(ts|json)$/.test(name) && !WORDING.test(name)).sort()) {
    const source = readFileSync(path.join(checkout, file), 'utf8').replaceAll('\r\n', '\n');
    hash.update(JSON.stringify([file, source]));
  }
  return hash.digest('hex').slice(0, 12);
}

/** For a bundler's `define`. */
export function coreVersionConstant() {
  return { PUNCHLINE_CORE_VERSION: JSON.stringify(coreVersionOf()) };
}
