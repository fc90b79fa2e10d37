import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { migrate } from '@server/database/migrate';
import { createScratchDatabase, query } from '@server/database/scratch';
import { expect, inject, onTestFinished, test } from 'vitest';
import { root, startServer } from './helpers/server';

const postgresUrl = inject('postgresUrl');
const MIGRATIONS = readdirSync(`${root}/prisma/migrations`)
  .filter((name) => /^\d/.test(name))
  .sort();

async function applied(url: string) {
  return (await query(url, 'SELECT migration_name FROM _prisma_migrations ORDER BY 1')).map(
    (row) => row.migration_name,
  );
}

/** An installation with one more migration. */
function laterVersion(sql: string) {
  const folder = mkdtempSync(path.join(tmpdir(), 'punchline-migrations-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(`${root}/prisma`, `${folder}/prisma`, { recursive: true });
  mkdirSync(`${folder}/prisma/migrations/99990101000000_later`);
  writeFileSync(`${folder}/prisma/migrations/99990101000000_later/migration.sql`, sql);
  return folder;
}

test('servers that start together apply each migration once', async () => {
  const url = await createScratchDatabase(postgresUrl);
  await Promise.all([1, 2, 3].map(() => migrate(url, root)));
  expect(await applied(url)).toEqual(MIGRATIONS);
});

test('a failing migration leaves nothing of itself', async () => {
  const url = await createScratchDatabase(postgresUrl);
  await expect(migrate(url, laterVersion('CREATE TABLE half (); SELECT 1 / 0;'))).rejects.toThrow(
    'division by zero',
  );
  expect(await applied(url)).toEqual(MIGRATIONS);
  expect(await query(url, `SELECT to_regclass('half') AS half`)).toEqual([{ half: null }]);
});

test('a newer database and an altered migration are refused', async () => {
  const url = await createScratchDatabase(postgresUrl);
  const later = laterVersion('CREATE TABLE later ();');
  await migrate(url, later);
  await expect(migrate(url, root)).rejects.toThrow('newer Punchline');
  appendFileSync(`${later}/prisma/migrations/99990101000000_later/migration.sql`, '-- altered');
  await expect(migrate(url, later)).rejects.toThrow('was changed');
});

test('the embedded PostgreSQL flushes each commit, and asks for its password', async () => {
  const settings = `SELECT current_setting('fsync') AS fsync, current_setting('synchronous_commit') AS commit`;
  expect(await query(postgresUrl, settings)).toEqual([{ fsync: 'on', commit: 'on' }]);
  const mistyped = Object.assign(new URL(postgresUrl), { password: 'wrong' }).href;
  await expect(query(mistyped, 'SELECT 1')).rejects.toThrow('password authentication failed');
});

test('the health route follows the database', async () => {
  const { origin, databaseUrl } = await startServer(onTestFinished);
  const name = new URL(databaseUrl).pathname.slice(1);
  const health = () => expect.poll(async () => (await fetch(`${origin}/api/health`)).status);
  await health().toBe(200);
  await query(postgresUrl, `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await query(
    postgresUrl,
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '${name}'`,
  );
  await health().toBe(503);
  await query(postgresUrl, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  await health().toBe(200);
});
