import { createHash } from 'node:crypto';
import { accessSync, constants, mkdirSync, realpathSync } from 'node:fs';
import { errorCode, StartupError } from '../startup-error';

export function createDataFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new StartupError(
      `Cannot write to the data folder ${folder} (${errorCode(error)}): set PUNCHLINE_DATA_DIR to another.`,
    );
  }
}

/** A short name for a data folder, the same by whichever path it is reached. */
export function folderTag(folder: string): string {
  return `punchline-${createHash('sha256').update(realpathSync(folder)).digest('hex').slice(0, 16)}`;
}
