import { withPositions } from '@punchline/core';
import type { Fields } from '@punchline/document';
import { api } from '../_shell/api';

const PATIENCE_MS = 1500;

/** A design file with its project's position numbers. Out of the server's reach it goes without: the design matters more. */
export async function numberedFile(projectId: string, file: Fields): Promise<Fields> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  return withPositions(file, await api.quantities.positions.query({ projectId }, { signal }).catch(() => []));
}
