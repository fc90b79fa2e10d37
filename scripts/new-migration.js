import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { startScratchPostgres } from '../server/database/scratch.ts';
import { root } from './run.js';
import { schemaDiff } from './schema-diff.js';

const SCHEMA = 'prisma/schema.prisma';
const name = process.argv[2];
if (!/^\w+$/.test(name ?? '')) {
  console.error('Usage: npm run db:migration -- name_of_the_change');
  process.exit(2);
}

const committed = execFileSync('git', ['show', `HEAD:${SCHEMA}`], { cwd: root, encoding: 'utf8' });
const edited = readFileSync(path.join(root, SCHEMA), 'utf8');
const postgres = await startScratchPostgres();
const sql = await schemaDiff(postgres.url, committed, edited).finally(postgres.stop);
const time = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
const file = path.join(root, 'prisma', 'migrations', `${time}_${name}`, 'migration.sql');
mkdirSync(path.dirname(file));
writeFileSync(file, sql);
console.log(`Wrote ${path.relative(root, file)}`);
