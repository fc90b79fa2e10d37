import type { Exported } from '@punchline/exchange';
import type { Caller } from '../api/trpc';
import { fixPositions } from '../quantities/bills';
import { loadRevision } from '../review/records';
import { storedDraft } from '../workers/draft';
import type { ExportRequest, Version } from './tasks';

export interface Versioned {
  readonly projectId: string;
  /** Without it, the draft. */
  readonly revisionId?: string;
}

export async function loadVersion({ db }: Caller, { projectId, revisionId }: Versioned): Promise<Version> {
  if (revisionId === undefined) return { draft: await storedDraft(db, projectId) };
  const { record, sealed } = await loadRevision(db, projectId, revisionId);
  return { sealed, revision: record };
}

/** Its position numbers are those of the project's bill. */
export async function exportVersion(
  caller: Caller,
  name: string,
  { projectId, revisionId, ...request }: Versioned & ExportRequest,
): Promise<Exported> {
  const version = await loadVersion(caller, { projectId, revisionId });
  const positions = await fixPositions(caller, projectId, revisionId);
  const made = await caller.workers.run('exportDesign', { ...request, version, name, positions });
  const revision = 'revision' in version ? `R${version.revision.number}` : undefined;
  return { ...made, name: [name, revision, request.slab, made.name].filter(Boolean).join(' ') };
}
