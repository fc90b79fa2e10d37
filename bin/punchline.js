#!/usr/bin/env node
import { homedir } from 'node:os';
import path from 'node:path';
import { buildCli } from '../scripts/build.js';
import { installMissing } from '../scripts/install.js';
import { isPackage } from '../scripts/run.js';
import { runServerCommand, serve } from '../scripts/serve.js';

if (isPackage) {
  // npm replaces the package's own folder with each update.
  const shared = process.env.XDG_DATA_HOME || path.join(homedir(), '.local', 'share');
  process.env.PUNCHLINE_DATA_DIR ||= path.join(shared, 'punchline');
}

try {
  await installMissing();
  const { run } = await import(await buildCli());
  process.exitCode = await run(process.argv.slice(2), {
    serve,
    backup: (file) => runServerCommand('backup', file),
    restore: (file) => runServerCommand('restore', file),
    resetLinkFor: (email) => runServerCommand('resetLinkFor', email),
  });
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
