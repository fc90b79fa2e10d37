#!/usr/bin/env node
import { buildCli } from '../scripts/build.js';
import { installMissing } from '../scripts/install.js';
import { serve } from '../scripts/serve.js';

try {
  await installMissing();
  const { run } = await import(await buildCli());
  process.exitCode = await run(process.argv.slice(2), { serve });
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
