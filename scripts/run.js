import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '..');

/** An installed package has its build, and neither the sources nor the tools to make another. */
export const isPackage = !existsSync(path.join(root, 'server', 'index.ts'));

export function readJson(file) {
  return JSON.parse(readFileSync(path.join(root, file), 'utf8'));
}

/** Runs a program in the project's folder, and fails with its output unless it succeeds. */
export async function run(command, args, { env, ...options } = {}) {
  const child = spawn(command, args, {
    cwd: root,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', CHECKPOINT_DISABLE: '1', ...env },
    ...options,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => (output += chunk));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`${output}Failed: ${[command, ...args].join(' ')}`);
}

/** Runs the command that an installed package provides. */
export function runTool(packageName, args, options) {
  const folder = path.join('node_modules', packageName);
  const { bin } = readJson(path.join(folder, 'package.json'));
  return run(
    process.execPath,
    [path.join(folder, bin[packageName] ?? Object.values(bin)[0]), ...args],
    options,
  );
}
