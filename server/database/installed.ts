import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { StartupError } from '../startup-error';
import { runAs } from './run-as';

/** That of the packaged copy. Only the same one can open a data folder, so no other is taken. */
const MAJOR_VERSION = 18;
const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR_VERSION}/bin`;

function isFit(folder: string): boolean {
  if (!existsSync(path.join(folder, 'initdb'))) return false;
  const run = spawnSync(path.join(folder, 'postgres'), ['--version'], { ...runAs, encoding: 'utf8' });
  return run.status === 0 && run.stdout.includes(`(PostgreSQL) ${MAJOR_VERSION}.`);
}

/** The programs of a PostgreSQL that the machine has. `PUNCHLINE_POSTGRES` names their folder, or is `packaged`. */
export function installedPostgres(env: NodeJS.ProcessEnv): string | undefined {
  const chosen = env.PUNCHLINE_POSTGRES;
  if (chosen === 'packaged') return undefined;
  if (!chosen) {
    const onPath = (env.PATH ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
    return [...onPath, DEBIAN_FOLDER].find(isFit);
  }
  const folder = path.resolve(chosen);
  if (isFit(folder)) return folder;
  const whoRuns = runAs ? ' that the user nobody can run' : '';
  throw new StartupError(
    `PUNCHLINE_POSTGRES: ${folder} has no initdb and postgres of PostgreSQL ${MAJOR_VERSION}${whoRuns}.`,
  );
}
