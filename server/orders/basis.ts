import { Refusal } from '../api/refusal';
import type { Caller } from '../api/trpc';
import { loadRevision } from '../review/records';
import type { RevisionRef } from '../review/transitions';

/** Nothing is ordered from a revision that was altered, or that a corrected core no longer passes. */
export async function requireSoundBasis(
  { db, workers }: Caller,
  { projectId, revisionId }: RevisionRef,
): Promise<void> {
  const { sealed } = await loadRevision(db, projectId, revisionId);
  if ((await workers.run('lostPasses', sealed)).length > 0) throw new Refusal('noLongerPasses');
}

export function requireInForce({ state }: { state: string }): void {
  if (state !== 'approved') throw new Refusal('revisionNotInForce');
}
