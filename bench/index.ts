import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const ALL = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.ts') && file !== 'index.ts')
  .map((file) => file.replace(/\.ts$/, ''));
const ALONE = '--alone';
const [first, ...rest] = process.argv.slice(2);

if (first === ALONE) {
  const { run } = (await import(`./${rest[0]}.ts`)) as { run?: () => Promise<void> };
  await run?.();
} else {
  const names = first ? [first, ...rest] : ALL;
  const unknown = names.filter((name) => !ALL.includes(name));
  if (unknown.length > 0) {
    console.error(`No benchmark is called ${unknown.join(', ')}. There are: ${ALL.join(', ')}.`);
    process.exit(2);
  }
  console.log(`${availableParallelism()} × ${cpus()[0]?.model}, Node.js ${process.version}`);
  // Each in a process of its own, so that none inherits another's heap.
  for (const name of names) {
    console.log(`\n## ${name}`);
    const args = [...process.execArgv, '--expose-gc', fileURLToPath(import.meta.url), ALONE, name];
    if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  }
}
