import { startScratchPostgres } from '@server/database/scratch';
import type { TestProject } from 'vitest/node';
import { buildWorker } from '../../../scripts/build.js';

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

/** One PostgreSQL for the run. Each test server creates a database of its own in it. */
export default async function setup(project: TestProject) {
  await buildWorker();
  const postgres = await startScratchPostgres();
  project.provide('postgresUrl', postgres.url);
  return postgres.stop;
}
