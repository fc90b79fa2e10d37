import { readFileSync } from 'node:fs';
import path from 'node:path';
import { migrate } from '../server/database/migrate.ts';
import { createScratchDatabase, query, startScratchPostgres } from '../server/database/scratch.ts';
import { root } from './run.js';
import { schemaDiff } from './schema-diff.js';

/** What a Prisma schema can state. Triggers and check constraints are the migrations' own business. */
const STRUCTURE = `
  SELECT concat_ws(' ', table_name || '.' || column_name, udt_name, character_maximum_length, numeric_precision,
                   numeric_scale, datetime_precision, 'nullable: ' || is_nullable, column_default) AS line
    FROM information_schema.columns WHERE table_schema = 'public' AND table_name <> '_prisma_migrations'
  UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'
  UNION SELECT conname || ' ' || pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f'
  UNION SELECT enumtypid::regtype || ' ' || enumlabel FROM pg_enum
  ORDER BY line`;

async function structureAfter(serverUrl, build) {
  const url = await createScratchDatabase(serverUrl);
  await build(url);
  return (await query(url, STRUCTURE)).map(({ line }) => line);
}

const schema = readFileSync(path.join(root, 'prisma/schema.prisma'), 'utf8');
const postgres = await startScratchPostgres();
try {
  const sql = await schemaDiff(postgres.url, undefined, schema);
  const declared = await structureAfter(postgres.url, (url) => query(url, sql));
  const migrated = await structureAfter(postgres.url, (url) => migrate(url, root));
  const drift = [
    ...declared.filter((line) => !migrated.includes(line)).map((line) => `Only in schema.prisma: ${line}`),
    ...migrated.filter((line) => !declared.includes(line)).map((line) => `Only in the migrations: ${line}`),
  ];
  console.log(drift.join('\n') || `The migrations match schema.prisma in ${declared.length} definitions.`);
  process.exitCode = drift.length > 0 ? 1 : 0;
} finally {
  await postgres.stop();
}
