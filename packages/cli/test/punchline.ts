import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export const casePath = (name) => inRepository(`packages/core/test/cases/${name}.json`);

/** Runs the real command in a process of its own. */
export function punchline(args, input = '') {
  return spawnSync(process.execPath, [inRepository('bin/punchline.js'), ...args], {
    input,
    encoding: 'utf8',
  });
}
